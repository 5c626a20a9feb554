# Windows decides by a program's header whether it gets a console, and whether a terminal waits for
# it. So the same code is linked twice: the .exe for a double click, and the .com, which a terminal
# prefers when "cutcell-lab" is typed.
enable_language(RC)

set(icon ${CMAKE_CURRENT_BINARY_DIR}/cutcell-lab.ico)
set(drawing ${PROJECT_SOURCE_DIR}/resources/icons/cutcell-lab.svg)
foreach(size 16 24 32 48 256)
    add_custom_command(OUTPUT icon-${size}.png DEPENDS ${drawing}
        COMMAND rsvg-convert --width ${size} --output icon-${size}.png ${drawing} VERBATIM)
    list(APPEND icon_pictures icon-${size}.png)
endforeach()
add_custom_command(OUTPUT ${icon} DEPENDS ${icon_pictures}
    COMMAND icotool --create --output ${icon} ${icon_pictures} VERBATIM)

set(manifest ${CMAKE_CURRENT_LIST_DIR}/cutcell-lab.manifest)
configure_file(${CMAKE_CURRENT_LIST_DIR}/cutcell-lab.rc.in cutcell-lab.rc @ONLY)
set(description ${CMAKE_CURRENT_BINARY_DIR}/cutcell-lab.rc)
set_source_files_properties(${description} PROPERTIES OBJECT_DEPENDS "${icon};${manifest}")
# The macros of windows.h must not reach other sources.
set_source_files_properties(terminal_windows.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_library(cutcell_app OBJECT ${sources})
target_link_libraries(cutcell_app PUBLIC cutcell_ui)
add_library(cutcell_description OBJECT ${description})

add_executable(cutcell-lab WIN32)
set_target_properties(cutcell-lab PROPERTIES qt_no_entrypoint ON)
add_executable(cutcell-lab-terminal)
set_target_properties(cutcell-lab-terminal PROPERTIES OUTPUT_NAME cutcell-lab SUFFIX .com)
foreach(program cutcell-lab cutcell-lab-terminal)
    target_link_libraries(${program} PRIVATE cutcell_app cutcell_description)
endforeach()

# Takes the typefaces from the machine that builds, and puts them into the program under :/fonts.
set(CUTCELL_FONT_FOLDERS /usr/share/fonts /usr/local/share/fonts CACHE STRING
    "Where the typefaces are looked for, with all folders below")

set(faces
    Inter-Regular Inter-Italic Inter-SemiBold Inter-SemiBoldItalic Inter-Bold Inter-BoldItalic
    STIXGeneral-Regular STIXGeneral-Italic STIXGeneral-Bold STIXGeneral-BoldItalic
    DejaVuSans DejaVuSans-Bold DejaVuSansMono)

foreach(face IN LISTS faces)
    list(TRANSFORM CUTCELL_FONT_FOLDERS APPEND "/${face}.[ot]tf" OUTPUT_VARIABLE patterns)
    file(GLOB_RECURSE found ${patterns})
    if(found)
        list(GET found 0 file)
        set_source_files_properties(${file} PROPERTIES QT_RESOURCE_ALIAS ${face})
        list(APPEND font_files ${file})
    else()
        list(APPEND missing_faces ${face})
    endif()
endforeach()

if(missing_faces)
    list(JOIN missing_faces ", " missing_faces)
    message(WARNING "These typefaces are not in CUTCELL_FONT_FOLDERS, so others will stand in, "
        "and the figure will look different: ${missing_faces}")
endif()
if(font_files)
    qt_add_resources(cutcell_ui typefaces PREFIX /fonts FILES ${font_files} OPTIONS --no-compress)
endif()

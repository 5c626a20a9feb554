find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

# It comes behind the project's own options. Qt 6.8's QTRY_ macros narrow a number.
add_library(test_options INTERFACE)
if(Qt6_VERSION VERSION_GREATER_EQUAL 6.8 AND NOT MSVC)
    target_compile_options(test_options INTERFACE -Wno-conversion)
endif()

# One program for each layer, and one CTest entry for each file in it.
function(add_layer_tests layer library)
    file(GLOB sources CONFIGURE_DEPENDS ${layer}/*.cpp)
    keep_sources_of_this_system(sources)
    add_executable(${layer}_tests ${sources} support/suite.cpp)
    set_target_properties(${layer}_tests PROPERTIES AUTOMOC ${CUTCELL_MOC})
    target_link_libraries(${layer}_tests PRIVATE ${library} Qt6::Test test_options)
    target_compile_definitions(${layer}_tests PRIVATE TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data"
        MANUAL="${PROJECT_SOURCE_DIR}/docs" SOURCES="${PROJECT_SOURCE_DIR}")
    list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
    foreach(source IN LISTS sources)
        get_filename_component(name ${source} NAME_WE)
        add_test(NAME ${layer}/${name} COMMAND ${layer}_tests ${name})
        set_tests_properties(${layer}/${name} PROPERTIES TIMEOUT 900
            ENVIRONMENT QTEST_FUNCTION_TIMEOUT=900000) # Qt's own 300 s is short under a sanitizer
    endforeach()
endfunction()

add_layer_tests(solver cutcell_solver)
find_package(muparser REQUIRED)
target_link_libraries(solver_tests PRIVATE muparser::muparser)
qt_disable_unicode_defines(solver_tests) # they would turn muParser to wide strings on Windows
if(NOT CUTCELL_PROGRAM)
    return()
endif()

add_layer_tests(ui cutcell_ui)
if(WIN32) # the rest needs Linux's tools, and drives the Windows program from there
    return()
endif()

add_layer_tests(threads cutcell_ui)
add_layer_tests(app cutcell_ui)
target_compile_definitions(app_tests PRIVATE PROGRAM="$<TARGET_FILE:cutcell-lab>")
find_package(Qt6 6.4 REQUIRED COMPONENTS DBus)
target_link_libraries(app_tests PRIVATE Qt6::DBus PkgConfig::XcbScreenSaver)
add_dependencies(app_tests cutcell-lab)

add_test(NAME web/page_test
    COMMAND python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/web/page_test.py $<TARGET_FILE:cutcell-lab>)
set_tests_properties(web/page_test PROPERTIES TIMEOUT 900)

add_executable(cutcell-bench bench/bench.cpp bench/ramp_bench.cpp)
target_link_libraries(cutcell-bench PRIVATE cutcell_ui Qt6::Test)

# Without libFuzzer the source is still compiled, so that it cannot rot.
if(CUTCELL_FUZZERS)
    foreach(reader number scheme rule formula notes scene)
        add_executable(fuzz-${reader} fuzz/readers_fuzzer.cpp)
        target_compile_definitions(fuzz-${reader} PRIVATE READER="${reader}")
        target_link_libraries(fuzz-${reader} PRIVATE cutcell_ui -fsanitize=fuzzer)
    endforeach()
else()
    add_library(fuzzer_source OBJECT fuzz/readers_fuzzer.cpp)
    target_compile_definitions(fuzzer_source PRIVATE READER="scene")
    target_link_libraries(fuzzer_source PRIVATE cutcell_ui)
endif()

find_package(PNG REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(Deflate REQUIRED IMPORTED_TARGET GLOBAL libdeflate)
pkg_check_modules(Md4c REQUIRED IMPORTED_TARGET GLOBAL md4c)

# Debian describes QCustomPlot to CMake, and Fedora and openSUSE to pkg-config.
find_package(QCustomPlotQt6 QUIET)
if(NOT QCustomPlotQt6_FOUND)
    pkg_check_modules(QCustomPlot REQUIRED IMPORTED_TARGET GLOBAL qcustomplot-qt6)
    add_library(QCustomPlotQt6::QCustomPlotQt6 ALIAS PkgConfig::QCustomPlot)
endif()

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
keep_sources_of_this_system(sources)
add_library(cutcell_ui STATIC ${sources})
set_target_properties(cutcell_ui PROPERTIES AUTOMOC ${CUTCELL_MOC})
target_compile_definitions(cutcell_ui PUBLIC CUTCELL_VERSION="${PROJECT_VERSION}")
target_link_libraries(cutcell_ui
    PUBLIC cutcell_solver Qt6::Widgets
    PRIVATE Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6 PNG::PNG PkgConfig::Deflate
    PkgConfig::Md4c)
if(UNIX AND NOT APPLE) # to keep the screen awake
    find_package(Qt6 6.4 REQUIRED COMPONENTS DBus)
    pkg_check_modules(XcbScreenSaver REQUIRED IMPORTED_TARGET GLOBAL xcb xcb-screensaver)
    target_compile_definitions(cutcell_ui PRIVATE CUTCELL_FREEDESKTOP)
    target_link_libraries(cutcell_ui PRIVATE Qt6::DBus PkgConfig::XcbScreenSaver)
endif()
if(WIN32)
    target_compile_definitions(cutcell_ui PRIVATE QCUSTOMPLOT_USE_LIBRARY) # it is a DLL
    # The macros of windows.h must not reach other sources.
    set_source_files_properties(lecture/screen_awake.cpp files/file_system_windows.cpp
        PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endif()
target_precompile_headers(cutcell_ui PRIVATE <Eigen/Core> <QtCore> <QtGui> <QWidget> <thread>)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB built_in CONFIGURE_DEPENDS ${resources}/lessons/*.cutcell ${resources}/icons/*.png
    ${resources}/web/*)
qt_add_resources(cutcell_ui built_in PREFIX / BASE ${resources} FILES ${built_in})
file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/images/*)
qt_add_resources(cutcell_ui manual PREFIX /manual BASE ${PROJECT_SOURCE_DIR}
    FILES ${PROJECT_SOURCE_DIR}/README.md ${manual})
include(${resources}/typefaces.cmake)

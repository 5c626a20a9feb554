find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets PrintSupport)
find_package(QCustomPlotQt6 REQUIRED)
find_package(PNG REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(cutcell_ui STATIC ${sources})
set_target_properties(cutcell_ui PROPERTIES AUTOMOC ON)
target_compile_definitions(cutcell_ui
    PUBLIC CUTCELL_VERSION="${PROJECT_VERSION}")
target_link_libraries(cutcell_ui
    PUBLIC cutcell_solver Qt6::Widgets Qt6::PrintSupport
    PRIVATE QCustomPlotQt6::QCustomPlotQt6 PNG::PNG)
file(GLOB resources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/lessons/*.cutcell ${PROJECT_SOURCE_DIR}/resources/icons/*.png)
qt_add_resources(cutcell_ui built_in PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${resources})
target_precompile_headers(cutcell_ui PRIVATE <Eigen/Core> <QtCore> <QtGui> <QWidget> <thread>)

find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(muparser REQUIRED)
find_package(Threads REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(cutcell_solver STATIC ${sources})
target_include_directories(cutcell_solver PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(cutcell_solver
    PUBLIC Eigen3::Eigen Threads::Threads cutcell_options
    PRIVATE muparser::muparser)

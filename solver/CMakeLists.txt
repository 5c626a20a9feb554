# Given a version, Eigen's package would refuse later major ones too.
find_package(Eigen3 REQUIRED NO_MODULE)
if(Eigen3_VERSION VERSION_LESS 3.4)
    message(FATAL_ERROR "Eigen 3.4 or later is needed; this is ${Eigen3_VERSION}.")
endif()
find_package(muparser REQUIRED)
find_package(Threads REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(cutcell_solver STATIC ${sources})
target_include_directories(cutcell_solver PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(cutcell_solver
    PUBLIC Eigen3::Eigen Threads::Threads cutcell_options
    PRIVATE muparser::muparser)
if(WIN32) # the macros of windows.h must not reach other sources
    set_source_files_properties(threads/worker.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endif()

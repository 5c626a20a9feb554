find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(cutcell-lab ${sources})
target_link_libraries(cutcell-lab PRIVATE cutcell_ui)


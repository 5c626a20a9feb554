file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(cutcell-lab ${sources})
target_link_libraries(cutcell-lab PRIVATE cutcell_ui)


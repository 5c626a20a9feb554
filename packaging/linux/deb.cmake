# The maintainer is whoever builds the package, named by the variables that Debian's own tools read.
set(maintainer "$ENV{DEBFULLNAME}")
if(NOT maintainer)
    set(maintainer "The Cut Cell Lab maintainers")
endif()
set(contact "${maintainer} <$ENV{DEBEMAIL}>")
if("$ENV{DEBEMAIL}" MATCHES "<") # it may hold the name too
    set(contact "$ENV{DEBEMAIL}")
endif()

string(TIMESTAMP date "%a, %d %b %Y %H:%M:%S +0000" UTC)
configure_file(changelog.in changelog @ONLY)
compress(changelog)

# The typefaces are within the program, so their terms go with it.
file(READ copyright terms)
foreach(package fonts-inter fonts-stix fonts-dejavu-core)
    if(EXISTS /usr/share/doc/${package}/copyright)
        file(READ /usr/share/doc/${package}/copyright terms_of_typeface)
        string(REGEX REPLACE "^Format:[^\n]*\n" "" terms_of_typeface "${terms_of_typeface}")
        string(APPEND terms "\n==== ${package} ====\n\n${terms_of_typeface}")
    endif()
endforeach()
file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/copyright "${terms}")
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/copyright ${CMAKE_CURRENT_BINARY_DIR}/changelog.gz
    DESTINATION ${CMAKE_INSTALL_DOCDIR})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "${contact}")
set(CPACK_PACKAGE_DESCRIPTION "Shows why explicit time stepping blows up on a tiny cut cell, and how
Domain-of-Dependence stabilization and its rivals cure that. It has lessons
for the lecture hall, and exports frames and videos for slides.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time does not show in the binary.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-wayland")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS ffmpeg)
include(CPack)

include(GNUInstallDirs)

configure_file(desktop/cutcell-lab.1.in cutcell-lab.1 @ONLY)
file(ARCHIVE_CREATE OUTPUT ${CMAKE_CURRENT_BINARY_DIR}/cutcell-lab.1.gz
    PATHS ${CMAKE_CURRENT_BINARY_DIR}/cutcell-lab.1 FORMAT raw COMPRESSION GZip)

install(TARGETS cutcell-lab)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/cutcell-lab.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES desktop/cutcell-lab.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES desktop/cutcell-lab.mime.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages
    RENAME cutcell-lab.xml)
install(FILES desktop/org.cutcell_lab.CutCellLab.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES icons/cutcell-lab.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES icons/cutcell-lab.png DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/256x256/apps)
install(FILES ${PROJECT_SOURCE_DIR}/README.md desktop/copyright DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${CMAKE_INSTALL_DOCDIR}
    PATTERN make-images EXCLUDE)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The Cut Cell Lab maintainers")
set(CPACK_PACKAGE_DESCRIPTION "Shows why explicit time stepping blows up on a tiny cut cell, and how
Domain-of-Dependence stabilization and its rivals cure that. It has lessons
for the lecture hall, and exports frames and videos for slides.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time does not show in the binary.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-inter, fonts-stix, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS ffmpeg)
include(CPack)

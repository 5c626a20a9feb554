include(GNUInstallDirs)

set(icons ${PROJECT_SOURCE_DIR}/resources/icons)

# Debian wants no name and no time in a compressed file.
function(compress name)
    execute_process(COMMAND gzip -9 --no-name --force ${name}
        WORKING_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR} COMMAND_ERROR_IS_FATAL ANY)
endfunction()

configure_file(cutcell-lab.1.in cutcell-lab.1 @ONLY)
compress(cutcell-lab.1)

install(TARGETS cutcell-lab)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/cutcell-lab.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES cutcell-lab.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES cutcell-lab.mime.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages
    RENAME cutcell-lab.xml)
install(FILES org.cutcell_lab.CutCellLab.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES ${icons}/cutcell-lab.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES ${icons}/cutcell-lab.png DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/256x256/apps)
install(FILES ${PROJECT_SOURCE_DIR}/README.md DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${CMAKE_INSTALL_DOCDIR}
    PATTERN make-images EXCLUDE)

include(deb.cmake)

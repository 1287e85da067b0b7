include(GNUInstallDirs)

install(TARGETS isogal)

# The manual keeps the repository's layout, so that its relative links hold.
set(manual ${CMAKE_INSTALL_DATAROOTDIR}/doc/isogal)
file(GLOB front_pages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/README*.md)
install(FILES ${front_pages} ${PROJECT_SOURCE_DIR}/LICENSE copyright DESTINATION ${manual})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${manual}
        FILES_MATCHING PATTERN "*.md" PATTERN "*.png" PATTERN "*.svg")

if(UNIX AND NOT APPLE)
    install(FILES isogal.desktop DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/applications)
    install(FILES ${PROJECT_SOURCE_DIR}/resources/isogal.svg
            DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/icons/hicolor/scalable/apps)
endif()

# The man page is made by running the program, which a cross build cannot do.
find_program(GZIP_PROGRAM gzip)
if(UNIX AND GZIP_PROGRAM AND NOT CMAKE_CROSSCOMPILING)
    set(page ${CMAKE_CURRENT_BINARY_DIR}/isogal.1)
    set(make_page ${CMAKE_COMMAND} -DPROGRAM=$<TARGET_FILE:isogal> -DVERSION=${PROJECT_VERSION} -DGZIP=${GZIP_PROGRAM}
        -DPAGE=${page} -P ${CMAKE_CURRENT_SOURCE_DIR}/manpage.cmake)
    list(INSERT make_page 1 -DSEVERITY=WARNING)
    add_custom_command(OUTPUT ${page}.gz COMMAND ${make_page} DEPENDS isogal isogal.1.in manpage.cmake
                       BYPRODUCTS ${page} COMMENT "Writing the man page" VERBATIM)
    add_custom_target(isogal_manpage ALL DEPENDS ${page}.gz)

    # A build of the target isogal alone leaves the page behind, so installing brings it up to date, and must succeed.
    list(TRANSFORM make_page REPLACE "^-DSEVERITY=WARNING$" -DSEVERITY=FATAL_ERROR)
    list(JOIN make_page "]] [[" words)
    install(CODE "execute_process(COMMAND [[${words}]] COMMAND_ERROR_IS_FATAL ANY)")
    install(FILES ${page}.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endif()

set(CPACK_PACKAGE_NAME isogal)
set(CPACK_PACKAGE_VENDOR "Isogal developers")
set(CPACK_PACKAGE_CONTACT "Isogal developers <isogal@localhost>")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "workstation for land gravity surveys")
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_SOURCE_DIR}/packaging.cmake)
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
if(LINUX)
    set(CPACK_GENERATOR DEB)
else()
    set(CPACK_GENERATOR ZIP)
endif()

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
"Isogal takes gravimeter files through trips, the reference network, an
operator's review and terrain corrections to a station catalogue and a
complete Bouguer map. It goes on to transforms, rose diagrams, printed sheets
and fitted models, which 2D seismic lines can constrain.

It works offline. Whatever its window computes, its command line does too.")
# dpkg-shlibdeps finds the linked libraries. Debian keeps Qt's xcb, offscreen, JPEG, SVG and printing plugins in those
# same packages. The rest is read at run time: coordinate systems and the geoid, the templates of GDAL's drivers, Qt's
# Russian dialogs, a font with Cyrillic and Greek, and the index of the icon's theme.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "proj-data, gdal-data, qt6-translations-l10n, fonts-dejavu-core, hicolor-icon-theme")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS qt6-wayland)
include(CPack)

# The programs look for the rest at fixed places beside bin/, so these folders are not GNUInstallDirs'.
set(id org.auscult.Auscult)
install(TARGETS auscult auscult-cli RUNTIME DESTINATION bin)
install(TARGETS auscult_ffmpeg auscult_torch LIBRARY DESTINATION lib/auscult)
install(DIRECTORY ../resources/models DESTINATION share/auscult FILES_MATCHING PATTERN *.safetensors)
install(FILES ${id}.desktop DESTINATION share/applications)
install(FILES ${id}.metainfo.xml DESTINATION share/metainfo)
install(FILES ../resources/icons/auscult.svg DESTINATION share/icons/hicolor/scalable/apps RENAME ${id}.svg)

# In the shape of the source tree, so that their links hold.
install(FILES ../README.md ../CHANGELOG.md ../LICENSE DESTINATION share/doc/auscult)
install(DIRECTORY ../docs DESTINATION share/doc/auscult)
install(DIRECTORY ../resources/models DESTINATION share/doc/auscult/resources FILES_MATCHING PATTERN *.md)

# Libraries of headers are compiled in, so their licences travel with the programs.
set(copyright "${CMAKE_CURRENT_BINARY_DIR}/copyright")
file(READ copyright notices)
foreach(package libcli11-dev libfmt-dev libreaderwriterqueue-dev nlohmann-json3-dev)
    if(EXISTS /usr/share/doc/${package}/copyright)
        file(READ /usr/share/doc/${package}/copyright notice)
        string(APPEND notices "\n==== ${package} ====\n\n${notice}")
    endif()
endforeach()
file(WRITE "${copyright}" "${notices}")
install(FILES "${copyright}" DESTINATION share/doc/auscult)

find_program(GZIP gzip)
function(install_gzipped source destination)
    if(GZIP)
        set(packed "${CMAKE_CURRENT_BINARY_DIR}/${source}.gz")
        configure_file(${source} ${source} @ONLY)
        execute_process(COMMAND "${GZIP}" -9nc "${CMAKE_CURRENT_BINARY_DIR}/${source}" OUTPUT_FILE "${packed}")
        install(FILES "${packed}" DESTINATION ${destination})
    endif()
endfunction()

set(AUSCULT_MAINTAINER "Auscult maintainers <maintainers@auscult.invalid>" CACHE STRING
    "Whom the package names as its maintainer")
install_gzipped(auscult.1 share/man/man1)
install_gzipped(auscult-cli.1 share/man/man1)
install_gzipped(changelog share/doc/auscult)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME auscult)
set(CPACK_PACKAGE_CONTACT "${AUSCULT_MAINTAINER}")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "workstation for heart and lung sounds")
set(CPACK_PACKAGE_DESCRIPTION "\
Auscult records from USB stethoscopes, removes noise with trained networks,
marks crackles, wheezes and murmurs, and keeps grades and labels in a library.
It is for research and teaching, and is not a medical device.")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded while it runs, and so is not seen by dpkg-shlibdeps.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "libqt6sql6-sqlite, qt6-qpa-plugins, qt6-translations-l10n, libopenblas0, fonts-dejavu-core, \
qt6-svg-plugins | libqt6svg6 (<< 6.7)")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libasound2-plugins, fonts-wqy-microhei | fonts-noto-cjk")
include(CPack)

# A module, since FFmpeg's libraries take longer to load than most recordings take to read.
pkg_check_modules(FFMPEG REQUIRED IMPORTED_TARGET libavcodec>=59.24 libavformat libavutil)

add_library(auscult_ffmpeg MODULE module.cpp)
target_link_libraries(auscult_ffmpeg PRIVATE PkgConfig::FFMPEG)
set_target_properties(auscult_ffmpeg PROPERTIES
    PREFIX "" OUTPUT_NAME auscult-ffmpeg LIBRARY_OUTPUT_DIRECTORY "${AUSCULT_MODULE_DIR}"
    WINDOWS_EXPORT_ALL_SYMBOLS ON)

# Four libraries that many systems lack: auscult_edflib, auscult_qcustomplot, auscult_queue and
# auscult_rubberband. They are the system's, or are built from the sources in packages.txt.
option(AUSCULT_FETCH_SOURCES "Download and build EDFlib, QCustomPlot, readerwriterqueue and Rubber Band"
    "$ENV{AUSCULT_CONDA_FORGE}")

add_library(auscult_queue INTERFACE)

if(NOT AUSCULT_FETCH_SOURCES)
    find_library(EDFLIB edf REQUIRED)
    add_library(auscult_edflib INTERFACE)
    target_link_libraries(auscult_edflib INTERFACE "${EDFLIB}")
    find_package(QCustomPlotQt6 REQUIRED GLOBAL)
    add_library(auscult_qcustomplot ALIAS QCustomPlotQt6::QCustomPlotQt6)
    find_path(READERWRITERQUEUE_DIR readerwriterqueue/readerwriterqueue.h REQUIRED)
    target_include_directories(auscult_queue SYSTEM INTERFACE "${READERWRITERQUEUE_DIR}")
    pkg_check_modules(RUBBERBAND REQUIRED IMPORTED_TARGET GLOBAL rubberband>=3.1)
    add_library(auscult_rubberband ALIAS PkgConfig::RUBBERBAND)
    return()
endif()

include(FetchContent)
set(AUSCULT_SOURCE_POOL https://deb.debian.org/debian/pool/main CACHE STRING
    "Where the sources are fetched from: a Debian mirror's pool, or a folder of that shape")
set(sources "${PROJECT_BINARY_DIR}/sources")
file(STRINGS ../packages.txt rows REGEX "^[a-z]+ [^ ]+\\.tar\\.[a-z]+ ")
foreach(row IN LISTS rows)
    separate_arguments(row)
    list(POP_FRONT row name file hash)
    # The missing subfolder keeps a library's own CMake file from being read.
    FetchContent_Declare(${name} URL "${AUSCULT_SOURCE_POOL}/${file}" URL_HASH SHA256=${hash}
        SOURCE_DIR "${sources}/${name}" SOURCE_SUBDIR none)
    FetchContent_MakeAvailable(${name})
endforeach()

add_library(auscult_edflib STATIC "${sources}/edflib/edflib.c")
target_compile_definitions(auscult_edflib PRIVATE _LARGEFILE64_SOURCE _LARGEFILE_SOURCE)
add_library(auscult_qcustomplot STATIC
    "${sources}/qcustomplot/qcustomplot.cpp" "${sources}/qcustomplot/qcustomplot.h")
target_link_libraries(auscult_qcustomplot PUBLIC Qt6::PrintSupport Qt6::Widgets)
set_target_properties(auscult_qcustomplot PROPERTIES AUTOMOC ON)
add_library(auscult_rubberband STATIC "${sources}/rubberband/single/RubberBandSingle.cpp")
target_include_directories(auscult_queue SYSTEM INTERFACE "${sources}")
foreach(name edflib qcustomplot rubberband)
    target_include_directories(auscult_${name} SYSTEM PUBLIC "${sources}/${name}")
    target_compile_options(auscult_${name} PRIVATE -w)
endforeach()

cmake_minimum_required(VERSION 3.25)
# LibTorch's CMake files need C beside C++.
project(Auscult VERSION 0.2.0 LANGUAGES C CXX)

option(AUSCULT_WARNINGS_AS_ERRORS "Fail the build on a compiler warning" OFF)

set(AUSCULT_SANITIZERS "" CACHE STRING
    "Build only the core and its tests, with -fsanitize= these. The networks come from build/")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_COMPILE_WARNING_AS_ERROR ${AUSCULT_WARNINGS_AS_ERRORS})
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

# The build tree has the shape of an installed one: the programs find the rest from bin/.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
set(AUSCULT_MODULE_DIR "${PROJECT_BINARY_DIR}/lib/auscult")
set(AUSCULT_MODEL_DIR "${PROJECT_BINARY_DIR}/share/auscult/models")

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # These settings let clones in different folders share the cache, precompiled headers included.
    set(CMAKE_CXX_COMPILER_LAUNCHER
        "${CMAKE_COMMAND}" -E env "CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}"
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime
        "${CCACHE}")
endif()

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets PrintSupport Sql Svg Test LinguistTools)
find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(ICU REQUIRED COMPONENTS i18n uc)
find_package(nlohmann_json REQUIRED)
find_package(OpenSSL REQUIRED COMPONENTS Crypto)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(FFTW REQUIRED IMPORTED_TARGET fftw3f)
pkg_check_modules(MPG123 REQUIRED IMPORTED_TARGET libmpg123>=1.27)
pkg_check_modules(PORTAUDIO REQUIRED IMPORTED_TARGET portaudio-2.0)
pkg_check_modules(PULSE REQUIRED IMPORTED_TARGET libpulse)
pkg_check_modules(ZIP REQUIRED IMPORTED_TARGET libzip)
pkg_check_modules(SNDFILE REQUIRED IMPORTED_TARGET sndfile)
pkg_check_modules(SOXR REQUIRED IMPORTED_TARGET soxr)
# Before our own options, since QCustomPlot needs Qt's keywords.
add_subdirectory(packaging/small_libraries)

include_directories("${PROJECT_SOURCE_DIR}")
add_compile_definitions(QT_NO_KEYWORDS)
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
                        -Wold-style-cast -Wnon-virtual-dtor)
endif()

if(AUSCULT_SANITIZERS)
    add_compile_options(-fsanitize=${AUSCULT_SANITIZERS} -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=${AUSCULT_SANITIZERS})
    file(CREATE_LINK "${PROJECT_SOURCE_DIR}/build/lib" "${PROJECT_BINARY_DIR}/lib" SYMBOLIC)
endif()
# A LibTorch from elsewhere must still be found once the module is installed.
set(CMAKE_INSTALL_RPATH_USE_LINK_PATH ON)

enable_testing()
add_subdirectory(core)
add_subdirectory(resources)
if(NOT AUSCULT_SANITIZERS)
    add_subdirectory(translations)
endif()
add_subdirectory(ui)
if(NOT AUSCULT_SANITIZERS)
    add_subdirectory(app)
    add_subdirectory(packaging)
endif()
add_subdirectory(tests)

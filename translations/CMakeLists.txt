# Translations are built into the program. `cmake --build build --target update_translations`
# collects the strings from the sources.
add_library(auscult_translations STATIC auscult_en.ts)
set_target_properties(auscult_translations PROPERTIES LINKER_LANGUAGE CXX)
target_link_libraries(auscult_translations PRIVATE Qt6::Core)
file(GLOB_RECURSE sources "${PROJECT_SOURCE_DIR}/ui/*.cpp" "${PROJECT_SOURCE_DIR}/app/gui/*.cpp")
qt_add_translations(auscult_translations
    TS_FILES auscult_en.ts
    SOURCES ${sources}
    LUPDATE_OPTIONS -pluralonly -locations none -no-obsolete)

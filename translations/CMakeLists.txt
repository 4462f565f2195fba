# Translations are built into the program. `cmake --build build --target update_translations`
# collects new strings from the sources, for Qt Linguist to fill in.
set(catalogues auscult_en.ts auscult_es.ts auscult_pt_BR.ts auscult_zh_CN.ts)
add_library(auscult_translations STATIC ${catalogues})
set_target_properties(auscult_translations PROPERTIES LINKER_LANGUAGE CXX)
target_link_libraries(auscult_translations PRIVATE Qt6::Core)
qt_add_lrelease(auscult_translations TS_FILES ${catalogues} QM_FILES_OUTPUT_VARIABLE compiled)
qt_add_resources(auscult_translations translations
    PREFIX /i18n BASE "${CMAKE_CURRENT_BINARY_DIR}" FILES ${compiled})

set(collect "${CMAKE_COMMAND}" "-DLUPDATE=$<TARGET_FILE:Qt6::lupdate>")
add_custom_target(update_translations VERBATIM
    COMMAND ${collect} "-DINTO=${CMAKE_CURRENT_SOURCE_DIR}" -P "${CMAKE_CURRENT_SOURCE_DIR}/collect.cmake")
add_test(NAME translations/complete
    COMMAND ${collect} "-DINTO=${CMAKE_CURRENT_BINARY_DIR}/fresh" -P "${CMAKE_CURRENT_SOURCE_DIR}/collect.cmake")

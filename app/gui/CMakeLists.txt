add_executable(auscult WIN32 main.cpp)
target_link_libraries(auscult PRIVATE auscult_ui_window)
target_compile_definitions(auscult PRIVATE AUSCULT_VERSION="${PROJECT_VERSION}")
add_dependencies(auscult auscult_torch)

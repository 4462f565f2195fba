add_library(auscult_labels STATIC
    label_columns.cpp label_files.cpp label_rows.cpp label_table.cpp label_text.cpp sprsound.cpp
    table_writers.cpp textgrid.cpp)
target_link_libraries(auscult_labels PUBLIC auscult_analysis auscult_audio)

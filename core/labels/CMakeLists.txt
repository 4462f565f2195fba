add_library(auscult_labels STATIC
    cue_marks.cpp elan.cpp label_columns.cpp label_files.cpp label_fit.cpp label_header.cpp
    label_rows.cpp label_shapes.cpp label_studio.cpp label_table.cpp label_text.cpp
    sonic_visualiser_layer.cpp sprsound.cpp subtitles.cpp table_writers.cpp textgrid.cpp tiers.cpp)
target_link_libraries(auscult_labels PUBLIC auscult_analysis auscult_audio PRIVATE Qt6::Core)

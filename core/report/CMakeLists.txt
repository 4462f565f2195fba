add_library(auscult_report STATIC
    beat_picture.cpp chest_map.cpp colours.cpp descriptions.cpp examination.cpp
    examination_report.cpp figure.cpp figure_painter.cpp fonts.cpp level_colours.cpp mark_look.cpp page.cpp
    page_panes.cpp page_sections.cpp report.cpp share.cpp share_pictures.cpp wording.cpp)
target_link_libraries(auscult_report PUBLIC auscult_library auscult_pictures Qt6::Gui PRIVATE Qt6::Svg)

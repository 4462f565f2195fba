add_library(auscult_report STATIC
    level_colours.cpp page.cpp page_panes.cpp report.cpp wording.cpp)
target_link_libraries(auscult_report PUBLIC auscult_library auscult_pictures Qt6::Gui)

auscult_ui_library(auscult_ui_panels
    comparison.cpp control_bar.cpp denoiser_panel.cpp details_panel.cpp findings_panel.cpp
    mark_list.cpp quality_panel.cpp query_bar.cpp recording_list.cpp recording_rows.cpp
    side_panel.cpp status_line.cpp track_bar.cpp welcome_page.cpp)
target_link_libraries(auscult_ui_panels PUBLIC auscult_ui_panes)

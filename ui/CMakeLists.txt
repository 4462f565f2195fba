add_library(auscult_ui STATIC
    demo/comparison.cpp demo/demo.cpp demo/demo_stage.cpp demo/tour.cpp
    findings/denoiser_panel.cpp findings/findings_panel.cpp findings/mark_list.cpp
    findings/mark_look.cpp findings/quality_panel.cpp findings/reliability_dialog.cpp
    findings/task_line.cpp
    library/chest_diagram.cpp library/details_panel.cpp library/labelling.cpp library/query_bar.cpp
    library/raters.cpp library/recording_list.cpp library/recording_rows.cpp
    listening/listening_dialog.cpp listening/ratings_plot.cpp listening/test_plan_page.cpp
    listening/trial_runner.cpp
    panes/beats_lane.cpp panes/findings_lane.cpp panes/labels_lane.cpp panes/level_pane.cpp
    panes/overview.cpp panes/pane.cpp panes/pane_stack.cpp panes/picture_feed.cpp
    panes/time_plot.cpp panes/view_options.cpp panes/waveform_pane.cpp
    session/annotations.cpp session/appraiser.cpp session/assessor.cpp session/live_findings.cpp
    session/marks.cpp session/models.cpp session/opener.cpp session/playlist.cpp session/session.cpp
    session/settings.cpp session/shelf.cpp session/timeline.cpp session/worker.cpp
    theme/dialogs.cpp theme/icons.cpp theme/languages.cpp theme/theme.cpp theme/widgets.cpp
    theme/words.cpp
    transport/aids_menu.cpp transport/control_bar.cpp transport/device_list.cpp
    transport/level_meter.cpp transport/listener.cpp transport/method_picker.cpp
    transport/playback.cpp transport/recorder.cpp transport/track_bar.cpp
    window/actions.cpp window/exports.cpp window/help.cpp window/library_actions.cpp
    window/main_window.cpp window/menus.cpp window/model_menu.cpp window/notice_bar.cpp
    window/review_actions.cpp window/side_panel.cpp window/status_line.cpp window/welcome_page.cpp
    window/workstation.cpp)
set_target_properties(auscult_ui PROPERTIES AUTOMOC ON)
target_link_libraries(auscult_ui
    PUBLIC auscult_evaluation auscult_library auscult_listening auscult_report Qt6::Widgets
           QCustomPlotQt6::QCustomPlotQt6 auscult_resources auscult_translations
    PRIVATE Qt6::Svg)
target_precompile_headers(auscult_ui PRIVATE <QtWidgets> <filesystem> <thread>)

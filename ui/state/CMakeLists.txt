add_library(auscult_ui_state STATIC
    adjudication.cpp annotations.cpp device_list.cpp guided_examination.cpp hands_free.cpp
    library_analyser.cpp library_model.cpp listener.cpp live_analyser.cpp log_file.cpp marks.cpp
    models.cpp notices.h next_preparer.cpp opener.cpp part_denoiser.cpp playback.cpp playlist.cpp recorder.cpp recording_analyser.cpp
    selection_meter.cpp session.cpp settings.cpp shown_analysis.cpp shown_visits.cpp subject.cpp
    take_previews.cpp timeline.cpp track_loader.cpp trial_runner.cpp words.cpp worker.cpp
    worker_pool.cpp workstation.cpp)
target_link_libraries(auscult_ui_state PUBLIC auscult_live auscult_report auscult_synthetic Qt6::Core)

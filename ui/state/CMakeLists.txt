add_library(auscult_ui_state STATIC
    annotations.cpp appraiser.cpp device_list.cpp library_analyser.cpp library_model.cpp
    listener.cpp live_findings.cpp marks.cpp models.cpp opener.cpp playback.cpp playlist.cpp
    recorder.cpp session.cpp settings.cpp timeline.cpp trial_runner.cpp words.cpp worker.cpp
    workstation.cpp)
target_link_libraries(auscult_ui_state PUBLIC auscult_live auscult_report auscult_synthetic Qt6::Core)

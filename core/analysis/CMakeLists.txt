add_library(auscult_analysis STATIC
    analysis.cpp appraisal.cpp assessability.cpp beat_loss.cpp beats.cpp breaths.cpp calibration.cpp
    changes.cpp classifier.cpp evidence.cpp finding.cpp low_end.cpp marking.cpp organ_guess.cpp quality.cpp
    removal.cpp rhythm.cpp slow_waves.cpp sound_image.cpp sound_source.cpp source_image.cpp window_scan.cpp)
target_link_libraries(auscult_analysis
    PUBLIC auscult_dsp auscult_neural
    PRIVATE nlohmann_json::nlohmann_json)

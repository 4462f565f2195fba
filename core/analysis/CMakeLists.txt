add_library(auscult_analysis STATIC
    analysis.cpp analysis_json.cpp analysis_table.cpp appraisal.cpp assessability.cpp
    beat_intervals.cpp beat_loss.cpp beats.cpp breathing.cpp breaths.cpp calibration.cpp changes.cpp
    classifier.cpp corrections.cpp crackle_measures.cpp cycle_image.cpp evidence.cpp finding.cpp
    heart_description.cpp low_end.cpp lung_description.cpp marking.cpp murmur_description.cpp
    organ_guess.cpp quality.cpp removal.cpp rhythm.cpp slow_waves.cpp sound_image.cpp
    sound_source.cpp source_image.cpp stored_analysis.cpp summary.cpp typical_beat.cpp
    wheeze_measures.cpp window_scan.cpp)
target_link_libraries(auscult_analysis
    PUBLIC auscult_dsp auscult_neural)

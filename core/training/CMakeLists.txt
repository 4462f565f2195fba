add_library(auscult_training STATIC
    augmentation.cpp beat_filter.cpp bedside_example.cpp bedside_hearts.cpp bedside_lessons.cpp
    bedside_lungs.cpp bedside_noises.cpp breath_filter.cpp calibrator.cpp clinic_hearts.cpp
    denoiser_lessons.cpp ensemble.cpp everyday_scenes.cpp gentle_lessons.cpp labelled_heart.cpp
    lung_lessons.cpp murmur_lessons.cpp noise_palette.cpp power_image.cpp recipes.cpp
    rhythm_lessons.cpp scenes.cpp source_lessons.cpp spectrum_examples.cpp trainer.cpp)
target_link_libraries(auscult_training PUBLIC auscult_evaluation)

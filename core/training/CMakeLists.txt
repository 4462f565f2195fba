add_library(auscult_training STATIC
    augmentation.cpp calibrator.cpp denoiser_lessons.cpp ensemble.cpp everyday_scenes.cpp
    lung_lessons.cpp murmur_lessons.cpp noise_palette.cpp recipes.cpp rhythm_lessons.cpp scenes.cpp
    source_lessons.cpp tap_lessons.cpp trainer.cpp)
target_link_libraries(auscult_training PUBLIC auscult_evaluation)

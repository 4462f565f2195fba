add_library(auscult_training STATIC
    augmentation.cpp calibrator.cpp denoiser_lessons.cpp ensemble.cpp lung_lessons.cpp
    murmur_lessons.cpp recipes.cpp scenes.cpp source_lessons.cpp trainer.cpp)
target_link_libraries(auscult_training PUBLIC auscult_evaluation)

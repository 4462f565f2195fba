add_library(auscult_training STATIC
    add_lessons.cpp denoiser_lessons.cpp recipes.cpp scenes.cpp trainer.cpp)
target_link_libraries(auscult_training PUBLIC auscult_evaluation)

add_library(auscult_training STATIC add_lessons.cpp lunet_lessons.cpp recipes.cpp trainer.cpp)
target_link_libraries(auscult_training PUBLIC auscult_evaluation)

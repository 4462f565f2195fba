add_library(auscult_training STATIC
    augmentation.cpp beat_filter.cpp bedside_data.cpp bedside_example.cpp bedside_hearts.cpp
    bedside_lungs.cpp bedside_noises.cpp breath_filter.cpp calibrator.cpp clinic_hearts.cpp
    cycle_data.cpp denoiser_data.cpp ensemble.cpp everyday_mixtures.cpp gentle_data.cpp
    heart_pool.cpp labelled_heart.cpp lung_data.cpp mixture_sources.cpp murmur_data.cpp
    noise_palette.cpp power_image.cpp recipes.cpp rhythm_data.cpp source_data.cpp
    source_examples.cpp spectrum_examples.cpp trainer.cpp)
target_link_libraries(auscult_training PUBLIC auscult_evaluation)

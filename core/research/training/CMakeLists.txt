add_library(auscult_training STATIC
    augmentation.cpp calibrator.cpp ensemble.cpp noise_palette.cpp recipes.cpp trainer.cpp
    denoisers/beat_filter.cpp denoisers/bedside_data.cpp denoisers/bedside_example.cpp
    denoisers/bedside_hearts.cpp denoisers/bedside_lungs.cpp denoisers/bedside_noises.cpp
    denoisers/breath_filter.cpp denoisers/clinic_hearts.cpp denoisers/denoiser_data.cpp
    denoisers/labelled_heart.cpp
    denoisers/mixture_sources.cpp denoisers/power_image.cpp denoisers/spectrum_examples.cpp
    heart/heart_data.cpp heart/heart_example.cpp heart/heart_recorder.cpp heart/real_hearts.cpp
    heart/heart_pool.cpp heart/limit_calibrator.cpp heart/murmur_data.cpp heart/rhythm_data.cpp
    lung/add_data.cpp lung/cycle_data.cpp lung/lung_data.cpp lung/lung_example.cpp
    lung/lung_recorder.cpp lung/real_lungs.cpp lung/teaching_loop.cpp
    source/source_data.cpp source/source_examples.cpp)
target_link_libraries(auscult_training PUBLIC auscult_evaluation)

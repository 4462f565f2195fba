add_library(auscult_denoise STATIC
    aligned_file.cpp auto_denoiser.cpp bandpass.cpp baselines.cpp block_denoiser.cpp both_organs.cpp
    deep_filter_features.cpp denoiser.cpp frame_transform.cpp framed_denoiser.cpp hum_tracker.cpp
    live_denoiser.cpp mask_denoiser.cpp method_table.cpp methods.cpp noise_floor.cpp
    program_denoiser.cpp repeats.cpp steady_tones.cpp tiler.cpp tracks.cpp watv.cpp
    waveform_denoiser.cpp)
target_link_libraries(auscult_denoise PUBLIC auscult_domain auscult_neural PRIVATE auscult_audio Qt6::Core)

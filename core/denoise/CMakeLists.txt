add_library(auscult_denoise STATIC
    bandpass.cpp baselines.cpp block_denoiser.cpp framed_denoiser.cpp mask_denoiser.cpp methods.cpp
    tiler.cpp tracks.cpp watv.cpp waveform_denoiser.cpp)
target_link_libraries(auscult_denoise PUBLIC auscult_dsp auscult_neural)

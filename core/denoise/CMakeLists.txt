add_library(auscult_denoise STATIC bandpass.cpp lunet.cpp methods.cpp tracks.cpp)
target_link_libraries(auscult_denoise PUBLIC auscult_dsp auscult_neural)

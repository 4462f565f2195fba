add_library(auscult_dsp STATIC
    butterworth.cpp cwt.cpp fft.cpp fir.cpp framing.cpp frequency_shifter.cpp levels.cpp
    loudness.cpp mel.cpp mix.cpp resample.cpp signal.cpp sinc_reader.cpp spline.cpp stft.cpp
    total_variation.cpp wavelets.cpp wsst.cpp)
target_link_libraries(auscult_dsp PUBLIC auscult_support PRIVATE PkgConfig::FFTW PkgConfig::SOXR)

add_library(auscult_dsp STATIC
    butterworth.cpp cwt.cpp fft.cpp fir.cpp framing.cpp frequency_shifter.cpp levels.cpp
    loudness.cpp mel.cpp mix.cpp raw_levels.cpp resample.cpp signal.cpp sinc_reader.cpp spline.cpp
    stft.cpp total_variation.cpp wavelets.cpp wsst.cpp)
target_link_libraries(auscult_dsp PUBLIC auscult_support PRIVATE PkgConfig::FFTW PkgConfig::SOXR)
# `#pragma omp simd` lets the compiler reorder a loop's sums and comparisons. It needs no library.
target_compile_options(auscult_dsp PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-fopenmp-simd>)

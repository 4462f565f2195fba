add_library(auscult_evaluation STATIC
    breath_scores.cpp chart.cpp comparison.cpp harm.cpp metrics.cpp mixture_scores.cpp mixtures.cpp
    spectra.cpp)
target_link_libraries(auscult_evaluation PUBLIC auscult_corpus auscult_denoise PRIVATE Qt6::Core)

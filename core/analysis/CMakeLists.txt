add_library(auscult_analysis STATIC
    assessability.cpp breaths.cpp findings.cpp lung_classifier.cpp lung_image.cpp)
target_link_libraries(auscult_analysis PUBLIC auscult_dsp auscult_neural)

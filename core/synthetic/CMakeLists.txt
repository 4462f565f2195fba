add_library(auscult_synthetic STATIC
    artefacts.cpp impostors.cpp manikin.cpp stethoscope.cpp mixing.cpp modelled_lungs.cpp planted_findings.cpp staged_noise.cpp synthesis.cpp wheezing.cpp)
target_link_libraries(auscult_synthetic PUBLIC auscult_domain)

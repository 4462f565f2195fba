add_library(auscult_corpus STATIC
    artefacts.cpp catalogue.cpp clip_bank.cpp folds.cpp heart_findings.cpp heart_states.cpp
    index.cpp mixing.cpp modelled_lungs.cpp noises.cpp planted_findings.cpp staged_noise.cpp
    synthesis.cpp)
target_link_libraries(auscult_corpus
    PUBLIC auscult_labels auscult_audio
    PRIVATE Qt6::Core nlohmann_json::nlohmann_json)

add_library(auscult_corpus STATIC
    catalogue.cpp circor_patients.cpp clip_bank.cpp folds.cpp heart_findings.cpp heart_states.cpp
    index.cpp noises.cpp own_sets.cpp public_sets.cpp split_manifest.cpp)
target_link_libraries(auscult_corpus
    PUBLIC auscult_analysis auscult_audio auscult_labels auscult_synthetic
    PRIVATE Qt6::Core nlohmann_json::nlohmann_json)

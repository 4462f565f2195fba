add_library(auscult_corpus STATIC clip_bank.cpp index.cpp mixing.cpp synthesis.cpp)
target_link_libraries(auscult_corpus
    PUBLIC auscult_analysis auscult_audio
    PRIVATE nlohmann_json::nlohmann_json)

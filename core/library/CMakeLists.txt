add_library(auscult_library STATIC fingerprint.cpp library.cpp recording_note.cpp review.cpp)
target_link_libraries(auscult_library PUBLIC auscult_analysis auscult_audio PRIVATE Qt6::Sql)

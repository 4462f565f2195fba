add_library(auscult_library STATIC
    agreement.cpp entry.cpp exchange.cpp fingerprint.cpp intake.cpp library.cpp library_labels.cpp
    library_tests.cpp listening_test.cpp merge.cpp preferences.cpp query.cpp recording_note.cpp
    review.cpp site.cpp transaction.cpp)
target_link_libraries(auscult_library
    PUBLIC auscult_analysis auscult_audio auscult_denoise auscult_labels PRIVATE OpenSSL::Crypto Qt6::Sql)

add_library(auscult_library STATIC
    agreement.cpp backups.cpp corrections.cpp data_set.cpp details_import.cpp details_table.cpp
    disputes.cpp edit.cpp entry.cpp event_agreement.cpp examination_plan.cpp exchange.cpp
    fingerprint.cpp intake.cpp library.cpp library_edits.cpp library_tests.cpp listening_test.cpp
    merge.cpp merge_export.cpp preferences.cpp query.cpp recording_finder.cpp recording_note.cpp
    review.cpp tables.cpp transaction.cpp visit.cpp)
target_link_libraries(auscult_library
    PUBLIC auscult_analysis auscult_audio auscult_denoise auscult_labels PRIVATE Qt6::Sql)

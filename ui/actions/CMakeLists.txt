auscult_ui_library(auscult_ui_actions
    actions.cpp examination_actions.cpp library_actions.cpp review_actions.cpp study_actions.cpp)
target_link_libraries(auscult_ui_actions PUBLIC auscult_ui_widgets)

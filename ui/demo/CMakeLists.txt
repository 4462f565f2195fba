auscult_ui_library(auscult_ui_demo
    demo.cpp demo_stage.cpp tour.cpp)
target_link_libraries(auscult_ui_demo PUBLIC auscult_ui_dialogs)

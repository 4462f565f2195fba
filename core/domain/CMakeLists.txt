add_library(auscult_domain STATIC
    site.cpp site_names.cpp)
target_link_libraries(auscult_domain PUBLIC auscult_dsp PRIVATE Qt6::Core)

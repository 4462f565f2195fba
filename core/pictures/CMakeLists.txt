add_library(auscult_pictures STATIC
    live_pictures.cpp picture.cpp spectrum.cpp)
target_link_libraries(auscult_pictures PUBLIC auscult_domain)

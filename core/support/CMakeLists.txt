add_library(auscult_support STATIC files.cpp table.cpp)
target_link_libraries(auscult_support PUBLIC fmt::fmt Threads::Threads PRIVATE Qt6::Core)

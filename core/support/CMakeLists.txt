add_library(auscult_support STATIC
    files.cpp json.cpp table.cpp text.cpp)
target_link_libraries(auscult_support PUBLIC fmt::fmt nlohmann_json::nlohmann_json Threads::Threads PRIVATE Qt6::Core)

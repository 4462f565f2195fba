add_library(auscult_live STATIC
    denoising_thread.cpp live_feed.cpp monitor.cpp)
target_link_libraries(auscult_live PUBLIC auscult_audio auscult_denoise)

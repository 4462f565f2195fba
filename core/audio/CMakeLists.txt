find_path(READERWRITERQUEUE_DIR readerwriterqueue/readerwriterqueue.h REQUIRED)

add_library(auscult_audio STATIC
    audio_system.cpp capture.cpp earpiece.cpp flaws.cpp listening_aids.cpp mixer.cpp mp3_decoder.cpp
    player.cpp portaudio_system.cpp sound_file.cpp sound_formats.cpp sound_writer.cpp
    virtual_audio.cpp wav_repair.cpp)
target_include_directories(auscult_audio SYSTEM PUBLIC "${READERWRITERQUEUE_DIR}")
target_link_libraries(auscult_audio
    PUBLIC auscult_dsp
    PRIVATE PkgConfig::MPG123 PkgConfig::PORTAUDIO PkgConfig::RUBBERBAND PkgConfig::SNDFILE Qt6::Core)

find_path(READERWRITERQUEUE_DIR readerwriterqueue/readerwriterqueue.h REQUIRED)
find_library(EDFLIB edf REQUIRED)

add_library(auscult_audio STATIC
    audio_system.cpp capture.cpp channel_choice.cpp channel_follower.cpp channel_roles.cpp earpiece.cpp
    edf_decoder.cpp ffmpeg_loader.cpp flaws.cpp listening_aids.cpp mixer.cpp mp3_decoder.cpp player.cpp
    portaudio_system.cpp riff.cpp sndfile_decoder.cpp sound_collector.cpp sound_file.cpp sound_formats.cpp
    sound_writer.cpp virtual_audio.cpp wfdb_decoder.cpp wfdb_header.cpp)
target_include_directories(auscult_audio SYSTEM PUBLIC "${READERWRITERQUEUE_DIR}")
target_link_libraries(auscult_audio
    PUBLIC auscult_dsp
    PRIVATE "${EDFLIB}" PkgConfig::MPG123 PkgConfig::PORTAUDIO PkgConfig::RUBBERBAND PkgConfig::SNDFILE
        Qt6::Core)

if(NOT AUSCULT_SANITIZERS)
    add_subdirectory(ffmpeg)
    add_dependencies(auscult_audio auscult_ffmpeg)
endif()

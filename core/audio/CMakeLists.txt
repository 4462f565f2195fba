add_library(auscult_audio STATIC
    devices/audio_system.cpp devices/capture.cpp devices/channel_follower.cpp
    devices/portaudio_system.cpp devices/sound_server.cpp devices/virtual_audio.cpp
    files/channel_choice.cpp files/channel_roles.cpp files/edf_decoder.cpp files/ffmpeg_loader.cpp
    files/flaws.cpp files/mp3_decoder.cpp files/riff.cpp files/sndfile_decoder.cpp
    files/sound_collector.cpp files/sound_file.cpp files/sound_formats.cpp files/sound_writer.cpp
    files/table_decoder.cpp files/wfdb_decoder.cpp files/wfdb_header.cpp
    playback/earpiece.cpp playback/listening_aids.cpp playback/mixer.cpp playback/player.cpp)
target_link_libraries(auscult_audio
    PUBLIC auscult_domain auscult_queue
    PRIVATE auscult_edflib auscult_rubberband PkgConfig::MPG123 PkgConfig::PORTAUDIO PkgConfig::PULSE
        PkgConfig::SNDFILE Qt6::Core)

if(NOT AUSCULT_SANITIZERS)
    add_subdirectory(ffmpeg)
    add_dependencies(auscult_audio auscult_ffmpeg)
endif()

# Tests take longer to compile than to run.
add_compile_options($<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang>>:-O1>)

# Qt's QTRY macros narrow their timeouts.
if(Qt6_VERSION VERSION_GREATER_EQUAL 6.8)
    add_compile_options($<$<CXX_COMPILER_ID:GNU,Clang>:-Wno-conversion>)
endif()

add_library(auscult_fixtures STATIC
    fixtures/database.cpp fixtures/fake_audio.cpp fixtures/fixtures.cpp fixtures/live_rig.cpp
    fixtures/program.cpp)
target_link_libraries(auscult_fixtures
    PUBLIC auscult_library auscult_live auscult_pictures auscult_training Qt6::Sql Qt6::Test)

# GCC 12's sanitizers cannot cope with the address randomisation of newer kernels.
execute_process(COMMAND setarch -R true RESULT_VARIABLE setarch_failed OUTPUT_QUIET ERROR_QUIET)
if(NOT setarch_failed)
    set(launcher setarch -R)
endif()
# They also misjudge where a loaded module's thread-local data lie, whenever those happen to start
# 16 bytes into a page, and the leak check then crashes. It reaches those data without the guess.
if(AUSCULT_SANITIZERS)
    add_compile_definitions(AUSCULT_IS_SANITIZED) # Clang 14 defines no macro of its own
    list(APPEND launcher "${CMAKE_COMMAND}" -E env LSAN_OPTIONS=intercept_tls_get_addr=0)
endif()

# One program for the tests at these paths. It is built into build/tests/, from where ModelStore
# finds the module and the models. A test runs in the folder of its source.
function(auscult_tests program main)
    add_executable(${program} fixtures/${main}_main.cpp)
    set_target_properties(${program} PROPERTIES
        AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests" UNITY_BUILD_BATCH_SIZE 10)
    target_link_libraries(${program} PRIVATE auscult_fixtures)
    foreach(path IN LISTS ARGN)
        cmake_path(GET path PARENT_PATH folder)
        target_sources(${program} PRIVATE ${path}_test.cpp)
        add_test(NAME ${path} COMMAND ${launcher} $<TARGET_FILE:${program}> ${path} ${only_${path}}
            WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}/${folder}")
        set_tests_properties(${path} PROPERTIES ENVIRONMENT
            "QT_QPA_PLATFORM=offscreen;QT_FATAL_CRITICALS=1") # so that a failed precondition() aborts
    endforeach()
endfunction()

set(threaded_tests audio/devices/capture audio/playback/player live/monitor)
if(AUSCULT_SANITIZERS)
    # The rest spends its minutes inside LibTorch, where the sanitizers do not look.
    set(only_research/training/trainer
        a_resumed_run_draws_what_an_unbroken_one_does a_time_budget_ends_the_run)
endif()
auscult_tests(test-core core
    analysis/classifier/findings analysis/heart/heart_description analysis/heart/murmurs
    analysis/heart/sick_hearts analysis/lung/lung_description analysis/lung/sick_lungs
    analysis/removal/removal
    analysis/segmentation analysis/source/sources
    audio/files/odd_files audio/files/other_formats audio/files/sound_file
    denoise/classical denoise/denoisers denoise/own_denoisers denoise/users_methods
    domain/analysis_record domain/annotated_sound
    domain/patient_record domain/summary dsp/filters dsp/transforms fuzz/kept_inputs
    labels/label_files labels/other_tools
    library/conclusion library/desk_work library/import/merge library/raters/raters
    library/store/library library/store/migration library/study
    live/aids neural/devices neural/models pictures/pictures
    research/corpus/catalogue research/corpus/corpus research/evaluation/evaluation
    research/evaluation/finding_scores research/training/classifiers research/training/trainer
    support/dates support/table synthetic/classics ui/state/session ui/state/workstation)
target_link_libraries(test-core PRIVATE auscult_fuzzed auscult_ui_state PkgConfig::SNDFILE)
# The longest start first, so that no core waits at the end.
set_tests_properties(research/training/trainer denoise/denoisers PROPERTIES COST 1000)

add_library(failing-module MODULE fixtures/failing_module.cpp)
target_link_libraries(failing-module PRIVATE auscult_neural)
set_target_properties(failing-module PROPERTIES
    PREFIX "" LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests" WINDOWS_EXPORT_ALL_SYMBOLS ON)
add_dependencies(test-core failing-module)

add_library(auscult_fuzzed OBJECT fuzz/readers.cpp fuzz/fuzzer.cpp)
target_link_libraries(auscult_fuzzed PUBLIC auscult_corpus auscult_library auscult_neural Qt6::Core)
if(AUSCULT_SANITIZERS MATCHES fuzzer)
    add_executable(auscult-fuzzer)
    target_link_libraries(auscult-fuzzer PRIVATE auscult_fuzzed -fsanitize=fuzzer)
endif()

if(AUSCULT_SANITIZERS)
    auscult_tests(test-threads core ${threaded_tests})
    return()
endif()

add_dependencies(auscult_fixtures auscult_torch)
auscult_tests(test-torch core neural/torch/ast neural/torch/layers neural/torch/resnet)
target_link_libraries(test-torch PRIVATE auscult_networks)
auscult_tests(test-allocation core live/allocation) # it replaces the allocator, as AddressSanitizer does

# The code that the audio threads share is built a second time, for ThreadSanitizer.
add_library(auscult_sanitized OBJECT fixtures/fake_audio.cpp
    ../core/audio/devices/capture.cpp ../core/audio/playback/earpiece.cpp ../core/audio/playback/listening_aids.cpp
    ../core/audio/playback/mixer.cpp ../core/audio/playback/player.cpp ../core/live/denoising_thread.cpp
    ../core/live/live_feed.cpp ../core/live/monitor.cpp)
target_compile_options(auscult_sanitized PUBLIC -fsanitize=thread $<$<CXX_COMPILER_ID:GNU>:-Wno-tsan>
    "-include${CMAKE_CURRENT_SOURCE_DIR}/fixtures/queue_fences.h")
# These objects come first, and so win over their plain twins in the libraries.
target_link_options(auscult_sanitized PUBLIC -fsanitize=thread LINKER:--allow-multiple-definition)
target_link_libraries(auscult_sanitized PUBLIC auscult_live auscult_rubberband)
auscult_tests(test-threads core ${threaded_tests})
target_link_libraries(test-threads PRIVATE auscult_sanitized)
set_tests_properties(${threaded_tests} PROPERTIES ENVIRONMENT
    "QT_FATAL_CRITICALS=1;TSAN_OPTIONS=suppressions='${CMAKE_CURRENT_SOURCE_DIR}/fixtures/sanitizer_suppressions.txt'")

auscult_tests(test-app core
    app/batch app/classifying app/cli app/exam app/library_commands app/manual app/publishing
    app/record app/safety app/study
    audio/devices/sound_server neural/pinned)
target_link_libraries(test-app PRIVATE Qt6::Gui)
add_dependencies(test-app auscult-cli slow-threads)

add_library(slow-threads MODULE fixtures/slow_threads.cpp)
set_target_properties(slow-threads PROPERTIES
    PREFIX "" LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests")

add_library(auscult_desk STATIC fixtures/desk.cpp)
target_link_libraries(auscult_desk PUBLIC auscult_fixtures auscult_ui_window PkgConfig::SNDFILE)
# With no window manager, only the deprecated setActiveWindow() gives the focus at once.
if(Qt6_VERSION VERSION_GREATER_EQUAL 6.5)
    target_compile_options(auscult_desk PUBLIC $<$<CXX_COMPILER_ID:GNU,Clang>:-Wno-deprecated-declarations>)
endif()
# The window's headers take most of the time that one of its tests needs to compile.
target_precompile_headers(auscult_desk PRIVATE fixtures/desk.h)
auscult_tests(test-window window
    ui/access ui/ahead ui/annotating ui/demo ui/examining ui/inputs ui/listening ui/live ui/measuring
    ui/methods ui/organ ui/panes ui/patient ui/publishing ui/records ui/reviewing ui/safety
    ui/study ui/teaching ui/visits ui/window)
target_link_libraries(test-window PRIVATE auscult_desk)
set_tests_properties(app/cli app/exam app/manual ui/demo ui/examining ui/visits PROPERTIES COST 500)
target_precompile_headers(test-window REUSE_FROM auscult_desk)
add_dependencies(test-window auscult-cli)

foreach(name live study)
    add_executable(auscult-${name}-bench benchmarks/${name}_bench.cpp)
    target_link_libraries(auscult-${name}-bench PRIVATE auscult_fixtures)
endforeach()
foreach(name library long-file window)
    string(REPLACE "-" "_" stem ${name})
    add_executable(auscult-${name}-bench benchmarks/${stem}_bench.cpp)
    target_link_libraries(auscult-${name}-bench PRIVATE auscult_desk)
endforeach()

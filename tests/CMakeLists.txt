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
target_precompile_headers(auscult_fixtures PRIVATE <QTest> <filesystem> <random> <thread>)

# GCC 12's sanitizers cannot cope with the address randomisation of newer kernels.
execute_process(COMMAND setarch -R true RESULT_VARIABLE setarch_failed OUTPUT_QUIET ERROR_QUIET)
if(NOT setarch_failed)
    set(launcher setarch -R)
endif()
# They also misjudge where a loaded module's thread-local data lie, whenever those happen to start
# 16 bytes into a page, and the leak check then crashes. It reaches those data without the guess.
if(AUSCULT_SANITIZERS)
    list(APPEND launcher "${CMAKE_COMMAND}" -E env LSAN_OPTIONS=intercept_tls_get_addr=0)
endif()

# Tests are built into build/tests/, from where ModelStore finds the module and the models.
function(auscult_test path)
    string(REPLACE "/" "_" name "${path}")
    add_executable(test_${name} ${path}_test.cpp)
    set_target_properties(test_${name} PROPERTIES
        AUTOMOC ON UNITY_BUILD OFF RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests")
    target_link_libraries(test_${name} PRIVATE auscult_fixtures ${ARGN})
    if(NOT ARGN)
        target_precompile_headers(test_${name} REUSE_FROM auscult_fixtures)
    endif()
    add_test(NAME ${path} COMMAND ${launcher} $<TARGET_FILE:test_${name}> ${only_${name}})
    set_tests_properties(${path} PROPERTIES ENVIRONMENT
        "QT_QPA_PLATFORM=offscreen;QT_FATAL_CRITICALS=1") # so that a failed precondition() aborts
endfunction()

auscult_test(support/dates)
auscult_test(support/table)
auscult_test(dsp/filters)
auscult_test(dsp/transforms)
auscult_test(neural/devices)
auscult_test(neural/models)
auscult_test(audio/other_formats PkgConfig::SNDFILE)
auscult_test(audio/sound_file PkgConfig::SNDFILE)
auscult_test(pictures/pictures)
auscult_test(denoise/classical)
auscult_test(denoise/denoisers)
auscult_test(denoise/own_denoisers)
auscult_test(denoise/users_methods)
auscult_test(live/aids)
auscult_test(analysis/appraisal)
auscult_test(analysis/findings)
auscult_test(analysis/heart_description)
auscult_test(analysis/lung_description)
auscult_test(analysis/summary auscult_report)
auscult_test(analysis/removal auscult_report)
auscult_test(analysis/murmurs)
auscult_test(analysis/sick_hearts)
auscult_test(analysis/sources)
auscult_test(labels/label_files)
auscult_test(labels/other_tools)
set_tests_properties(labels/other_tools PROPERTIES WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}/labels")
auscult_test(library/desk_work)
auscult_test(library/library)
auscult_test(library/merge)
auscult_test(library/study)
auscult_test(library/migration)
set_tests_properties(library/migration PROPERTIES
    WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}/library/released")
auscult_test(ui/session auscult_ui_state)
auscult_test(ui/workstation auscult_ui_state)
auscult_test(corpus/catalogue)
auscult_test(corpus/corpus)
auscult_test(evaluation/evaluation)
auscult_test(evaluation/finding_scores)
auscult_test(training/classifiers)
if(AUSCULT_SANITIZERS)
    # The rest spends its minutes inside LibTorch, where the sanitizers do not look.
    set(only_training_trainer a_resumed_run_draws_what_an_unbroken_one_does a_time_budget_ends_the_run)
endif()
auscult_test(training/trainer)
# The longest start first, so that no core waits at the end.
set_tests_properties(training/trainer denoise/denoisers PROPERTIES COST 1000)

add_library(failing-module MODULE fixtures/failing_module.cpp)
target_link_libraries(failing-module PRIVATE auscult_neural)
set_target_properties(failing-module PROPERTIES
    PREFIX "" LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests" WINDOWS_EXPORT_ALL_SYMBOLS ON)
add_dependencies(test_neural_models failing-module)

add_library(auscult_fuzzed OBJECT fuzz/readers.cpp fuzz/fuzzer.cpp)
target_link_libraries(auscult_fuzzed PUBLIC auscult_corpus auscult_library auscult_neural Qt6::Core)
auscult_test(fuzz/kept_inputs auscult_fuzzed)
set_tests_properties(fuzz/kept_inputs PROPERTIES WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}/fuzz")
if(AUSCULT_SANITIZERS MATCHES fuzzer)
    add_executable(auscult-fuzzer)
    target_link_libraries(auscult-fuzzer PRIVATE auscult_fuzzed -fsanitize=fuzzer)
endif()

set(threaded_tests audio/capture audio/player live/monitor)
if(AUSCULT_SANITIZERS)
    foreach(path IN LISTS threaded_tests)
        auscult_test(${path})
    endforeach()
    return()
endif()

add_dependencies(auscult_fixtures auscult_torch)
auscult_test(neural/ast auscult_networks)
auscult_test(neural/layers auscult_networks)
auscult_test(neural/resnet auscult_networks)
auscult_test(neural/pinned)
set_tests_properties(neural/pinned PROPERTIES WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}/neural")
auscult_test(live/allocation) # it replaces the allocator, as AddressSanitizer does

# The code that the audio threads share is built a second time, for ThreadSanitizer.
add_library(auscult_sanitized OBJECT fixtures/fake_audio.cpp
    ../core/audio/devices/capture.cpp ../core/audio/playback/earpiece.cpp ../core/audio/playback/listening_aids.cpp
    ../core/audio/playback/mixer.cpp ../core/audio/playback/player.cpp ../core/live/denoising_thread.cpp
    ../core/live/live_feed.cpp ../core/live/monitor.cpp)
target_compile_options(auscult_sanitized PUBLIC -fsanitize=thread $<$<CXX_COMPILER_ID:GNU>:-Wno-tsan>
    "-include${CMAKE_CURRENT_SOURCE_DIR}/fixtures/queue_fences.h")
# These objects come first, and so win over their plain twins in the libraries.
target_link_options(auscult_sanitized PUBLIC -fsanitize=thread LINKER:--allow-multiple-definition)
target_link_libraries(auscult_sanitized PUBLIC auscult_live)
foreach(path IN LISTS threaded_tests)
    auscult_test(${path} auscult_sanitized)
    set_tests_properties(${path} PROPERTIES ENVIRONMENT
        "QT_FATAL_CRITICALS=1;TSAN_OPTIONS=suppressions='${CMAKE_CURRENT_SOURCE_DIR}/fixtures/sanitizer_suppressions.txt'")
endforeach()

foreach(name batch classifying cli exam library_commands record safety)
    auscult_test(app/${name})
    add_dependencies(test_app_${name} auscult-cli)
endforeach()

auscult_test(app/study Qt6::Gui)
add_dependencies(test_app_study auscult-cli)

add_library(slow-threads MODULE fixtures/slow_threads.cpp)
set_target_properties(slow-threads PROPERTIES
    PREFIX "" LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests")
add_dependencies(test_app_record slow-threads)

add_library(auscult_desk STATIC fixtures/desk.cpp)
target_link_libraries(auscult_desk PUBLIC auscult_fixtures auscult_ui_window PkgConfig::SNDFILE)
# With no window manager, only the deprecated setActiveWindow() gives the focus at once.
if(Qt6_VERSION VERSION_GREATER_EQUAL 6.5)
    target_compile_options(auscult_desk PUBLIC $<$<CXX_COMPILER_ID:GNU,Clang>:-Wno-deprecated-declarations>)
endif()
# The window's headers take most of the time that one of its tests needs to compile.
target_precompile_headers(auscult_desk PRIVATE fixtures/desk.h)
foreach(name access ahead annotating demo examining inputs listening live measuring methods organ panes patient
        reviewing safety study visits window)
    auscult_test(ui/${name} auscult_desk)
    target_precompile_headers(test_ui_${name} REUSE_FROM auscult_desk)
endforeach()

add_dependencies(test_ui_inputs auscult-cli)

foreach(name live study)
    add_executable(auscult-${name}-bench benchmarks/${name}_bench.cpp)
    target_link_libraries(auscult-${name}-bench PRIVATE auscult_fixtures)
endforeach()
foreach(name library long-file window)
    string(REPLACE "-" "_" stem ${name})
    add_executable(auscult-${name}-bench benchmarks/${stem}_bench.cpp)
    target_link_libraries(auscult-${name}-bench PRIVATE auscult_desk)
endforeach()

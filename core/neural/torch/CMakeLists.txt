find_package(Torch 1.13 REQUIRED GLOBAL)

add_library(auscult_networks OBJECT
    add_classifier.cpp bidirectional_lstm.cpp long_convolution.cpp lstm_kernel.cpp lunet.cpp
    optimiser.cpp)
set_target_properties(auscult_networks PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_link_libraries(auscult_networks PUBLIC ${TORCH_LIBRARIES})
target_precompile_headers(auscult_networks PRIVATE <torch/nn.h> <torch/fft.h> <torch/autograd.h>)
set_source_files_properties(lstm_kernel.cpp PROPERTIES
    SKIP_PRECOMPILE_HEADERS ON
    # Without this the compiler will not vectorise the clamp in tanh.
    COMPILE_OPTIONS "$<$<CXX_COMPILER_ID:GNU,Clang>:-fno-trapping-math;-ffp-contract=fast>")

add_library(auscult_torch MODULE torch_backend.cpp)
target_link_libraries(auscult_torch PRIVATE auscult_networks)
set_target_properties(auscult_torch PROPERTIES
    PREFIX "" OUTPUT_NAME auscult-torch LIBRARY_OUTPUT_DIRECTORY "${AUSCULT_MODULE_DIR}"
    WINDOWS_EXPORT_ALL_SYMBOLS ON)

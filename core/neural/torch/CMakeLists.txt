# Auscult compiles no CUDA code. Naming any architecture stops LibTorch from probing for a GPU,
# which fails with CMake 3.25.
set(TORCH_CUDA_ARCH_LIST 8.0)
find_package(Torch 1.13 REQUIRED GLOBAL)
# Without it at::parallel_for runs on one thread.
find_package(OpenMP REQUIRED GLOBAL COMPONENTS CXX)

add_library(auscult_networks OBJECT
    add_classifier.cpp architectures.cpp ast.cpp backbones.cpp bidirectional_lstm.cpp block_fft.cpp
    complex_product.cpp cycle_network.cpp frozen_unet_layer.cpp gated_scan.cpp long_convolution.cpp lstm_kernel.cpp
    lunet.cpp mask_unet.cpp optimiser.cpp resnet.cpp rhythm_network.cpp source_classifier.cpp
    spectral_convolution.cpp spectrum_losses.cpp deep_filter_network.cpp openblas.cpp
    thin_linear.cpp thin_product.cpp torch_backend.cpp uformer.cpp)
set_target_properties(auscult_networks PROPERTIES POSITION_INDEPENDENT_CODE ON)
# Not TORCH_LIBRARIES, which can mix the system's LibTorch into another.
target_link_libraries(auscult_networks PUBLIC torch OpenMP::OpenMP_CXX)
# The torch wheel brings NVIDIA's libraries along, and needs those rather than an older toolkit's.
file(GLOB wheel_library_folders "${TORCH_INSTALL_PREFIX}/../nvidia/*/lib")
list(TRANSFORM wheel_library_folders PREPEND "LINKER:-rpath-link,")
target_link_options(auscult_networks PUBLIC ${wheel_library_folders})
target_precompile_headers(auscult_networks PRIVATE <torch/nn.h> <torch/fft.h> <torch/autograd.h>)

# The kernels do the arithmetic. The rest only calls LibTorch, and compiles much faster at -O1.
set(gnu_like "$<CXX_COMPILER_ID:GNU,Clang>")
target_compile_options(auscult_networks PRIVATE "$<$<AND:$<CONFIG:Release>,${gnu_like}>:-O1>")
set_source_files_properties(block_fft.cpp complex_product.cpp frozen_unet_layer.cpp lstm_kernel.cpp
    thin_product.cpp PROPERTIES
    SKIP_PRECOMPILE_HEADERS ON
    # With trapping maths the compiler will not vectorise the clamp in tanh.
    COMPILE_OPTIONS "$<${gnu_like}:-O3;-fno-trapping-math;-ffp-contract=fast>")

add_library(auscult_torch MODULE)
target_link_libraries(auscult_torch PRIVATE auscult_networks)
set_target_properties(auscult_torch PROPERTIES
    PREFIX "" OUTPUT_NAME auscult-torch LIBRARY_OUTPUT_DIRECTORY "${AUSCULT_MODULE_DIR}"
    WINDOWS_EXPORT_ALL_SYMBOLS ON)

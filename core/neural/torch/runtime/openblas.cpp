#include "core/neural/torch/runtime/openblas.h"

#include "core/support/heap.h"

#ifdef __ELF__
#include <algorithm>
#include <memory>
#include <new>
#include <vector>

// These are null unless OpenBLAS is loaded.
extern "C" [[gnu::weak]] void openblas_set_num_threads(int count);
extern "C" [[gnu::weak]] void* blas_memory_alloc(int position);
extern "C" [[gnu::weak]] void blas_memory_free(void* buffer);

namespace auscult {

void prepare_openblas(int caller_count) {
    if (openblas_set_num_threads != nullptr)
        openblas_set_num_threads(1); // its own threads would spin against LibTorch's
    if (blas_memory_alloc == nullptr || blas_memory_free == nullptr)
        return;
    constexpr std::size_t buffer_bytes = std::size_t{130} << 20;
    constexpr int most_buffers = 32; // its table of them is of a fixed size
    // Once freed they stay mapped for reuse. Their pages cost nothing until they are touched.
    std::vector<std::unique_ptr<void, void (*)(void*)>> buffers;
    for (int i = 0; i < std::min(caller_count, most_buffers); ++i) {
        if (!can_map(buffer_bytes))
            throw std::bad_alloc();
        buffers.emplace_back(blas_memory_alloc(0), blas_memory_free);
    }
}

} // namespace auscult
#else
void auscult::prepare_openblas(int /*caller_count*/) {}
#endif

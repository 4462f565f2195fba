#pragma once

#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace auscult {

/// Call it before any thread starts. With a heap each, the window's workers keep 200 MB between
/// them that none of the others can use.
inline void share_one_heap() {
#ifdef __GLIBC__
    mallopt(M_ARENA_MAX, 1); // NOLINT(concurrency-mt-unsafe): there is one thread
#endif
}

/// Call it before any thread starts. As it loads, OpenBLAS would start a thread for each core, and
/// each would take 128 MB of address space that it never uses.
inline void start_no_blas_threads() {
#ifdef __unix__
    setenv("OPENBLAS_NUM_THREADS", "1", 1); // NOLINT(concurrency-mt-unsafe): there is one thread
#endif
}

/// Gives the system what the allocator keeps for reuse, before a request too large to reuse it.
inline void release_free_memory() {
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}

} // namespace auscult

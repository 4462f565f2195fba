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

/// Gives the system what the allocator keeps for reuse, before a request too large to reuse it.
inline void release_free_memory() {
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}

} // namespace auscult

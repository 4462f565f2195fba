#pragma once

/// Compiles a function once for each width of vector, and picks when the program starts.
#if defined(__x86_64__) && defined(__linux__) && !defined(__clang__)
#define AUSCULT_FOR_EACH_CPU                                                                       \
    __attribute__((flatten, target_clones("arch=x86-64-v4", "arch=x86-64-v3", "default")))
#else
#define AUSCULT_FOR_EACH_CPU
#endif

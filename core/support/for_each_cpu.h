#pragma once

/// Compiles a function once for each width of vector, and picks when the program starts.
#if defined(__x86_64__) && defined(__linux__) && !defined(__clang__)
#define AUSCULT_FOR_EACH_CPU                                                                       \
    __attribute__((flatten, target_clones("arch=x86-64-v4", "arch=x86-64-v3", "default")))
/// Whether the form that runs has 32 registers of 16 floats, rather than 16 of 8 at most.
#define AUSCULT_HAS_WIDE_VECTORS (__builtin_cpu_supports("x86-64-v4") != 0)
#else
#define AUSCULT_FOR_EACH_CPU
#define AUSCULT_HAS_WIDE_VECTORS false
#endif

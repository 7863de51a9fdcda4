#pragma once

/// Function multiversioning: compiles a function once for each width of vector instructions, and the loader
/// picks the widest that the processor has. The functions that it calls get those instructions only where
/// they are inlined. An exception must not pass through it. ThreadSanitizer is not yet running when the
/// loader picks, so that build gets the plain function.
#if defined(__x86_64__) && !defined(__clang__) && !defined(__SANITIZE_THREAD__)
#define DYNPERT_VECTORISED                                                                                   \
    __attribute__((target_clones("arch=x86-64-v4", "arch=x86-64-v3", "default"), flatten))
#else
#define DYNPERT_VECTORISED
#endif

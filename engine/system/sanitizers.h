#pragma once

// MATHPROG_SANITIZED is defined under the address and thread sanitizers, which GCC and Clang announce differently.
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#define MATHPROG_SANITIZED
#elif defined(__has_feature)
#if __has_feature(address_sanitizer) || __has_feature(thread_sanitizer)
#define MATHPROG_SANITIZED
#endif
#endif

#include "support/allocations.h"

#include <cstdlib>
#include <new>

namespace {
thread_local size_t allocationsSoFar = 0;
}

size_t cantoscope::allocationCount() noexcept { return allocationsSoFar; }

#ifndef __has_feature
#define __has_feature(feature) 0
#endif

// NOLINTBEGIN(readability-identifier-naming, readability-redundant-declaration): these names are the runtime's.
#if defined(__SANITIZE_ADDRESS__) || __has_feature(address_sanitizer)
extern "C" void __sanitizer_malloc_hook(const volatile void*, size_t) { ++allocationsSoFar; }
#elif defined(__GLIBC__)
extern "C" void* __libc_malloc(size_t);
extern "C" void* __libc_calloc(size_t, size_t);
extern "C" void* __libc_realloc(void*, size_t);
extern "C" void* malloc(size_t bytes) noexcept { return ++allocationsSoFar, __libc_malloc(bytes); }
extern "C" void* calloc(size_t count, size_t bytes) noexcept { return ++allocationsSoFar, __libc_calloc(count, bytes); }
extern "C" void* realloc(void* old, size_t bytes) noexcept { return ++allocationsSoFar, __libc_realloc(old, bytes); }
#else
void* operator new(size_t bytes) { return ++allocationsSoFar, std::malloc(bytes); }
void operator delete(void* memory) noexcept { std::free(memory); }
#endif
// NOLINTEND(readability-identifier-naming, readability-redundant-declaration)

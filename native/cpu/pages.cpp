#include "pages.h"

#include <stdexcept>
#include <string>

#ifdef _WIN32
#include <windows.h>
#else
#include <sys/mman.h>
#endif

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace dishwright {

Pages::Pages(std::size_t bytes) : bytes_(bytes) {
#ifdef _WIN32
  start_ = VirtualAlloc(nullptr, bytes, MEM_RESERVE | MEM_COMMIT, PAGE_READWRITE);
#else
  start_ = mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (start_ == MAP_FAILED) start_ = nullptr;
#endif
  if (!start_) throw std::runtime_error("The system refused " + std::to_string(bytes / 1000000) + " MB of memory.");
#ifdef MADV_HUGEPAGE
  madvise(start_, bytes, MADV_HUGEPAGE);
#endif
}

Pages::~Pages() {
  if (!start_) return;
#ifdef _WIN32
  VirtualFree(start_, 0, MEM_RELEASE);
#else
  munmap(start_, bytes_);
#endif
}

void trimHeap() {
#ifdef __GLIBC__
  malloc_trim(0);
#endif
}

}  // namespace dishwright

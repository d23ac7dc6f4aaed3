// Zeroed memory straight from the operating system. Electron's allocator kills the process on one malloc near 2 GiB.
#pragma once

#include <algorithm>
#include <cstddef>
#include <utility>

#include "view.h"

namespace dishwright {

class Pages {
 public:
  Pages() = default;
  explicit Pages(std::size_t bytes);  // throws std::runtime_error
  Pages(Pages&& other) noexcept { *this = std::move(other); }
  Pages& operator=(Pages&& other) noexcept {
    std::swap(start_, other.start_);
    std::swap(bytes_, other.bytes_);
    return *this;
  }
  ~Pages();

  template <class T>
  T* as() const {
    return static_cast<T*>(start_);
  }

  // Room for `count` values. Growing drops the contents.
  template <class T>
  T* reserve(Index count) {
    const std::size_t bytes = sizeof(T) * static_cast<std::size_t>(count);
    if (bytes > bytes_) *this = Pages(bytes);
    return as<T>();
  }

 private:
  void* start_ = nullptr;
  std::size_t bytes_ = 0;
};

// Hands back to the system what malloc is keeping of freed memory, where it would otherwise not.
void trimHeap();

// An odd number of cache lines to a run, so that neighbouring columns fall in different cache sets.
template <class T>
constexpr Index runFor(Index rows) {
  constexpr Index line = 64 / sizeof(T);
  return (piecesOf(rows, line) | 1) * line;
}

template <class T>
View<T> viewOn(Pages& pages, Index rows, Index columns) {
  const Index run = runFor<T>(rows);
  return {pages.reserve<T>(2 * run * columns), rows, columns, run, 2 * run};
}

// Scratch space, which may have been used before.
template <class T>
View<T> zeroedViewOn(Pages& pages, Index rows, Index columns) {
  const View<T> view = viewOn<T>(pages, rows, columns);
  std::fill_n(view.data, view.stride * columns, T{0});
  return view;
}

}  // namespace dishwright

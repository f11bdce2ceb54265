#pragma once
#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cstring>
#include <utility>

#include "base/error.hpp"

namespace judge {

// The supervisor's end never blocks.
class Pipe {
 public:
  enum Direction { from_child, to_child };

  explicit Pipe(Direction direction = from_child) {
    if (pipe(ends_) != 0) throw Error("cannot make a pipe: {}", std::strerror(errno));
    fcntl(ends_[direction], F_SETFL, O_NONBLOCK);
    for (const int end : ends_) fcntl(end, F_SETFD, FD_CLOEXEC);
  }
  Pipe(const Pipe&) = delete;
  Pipe& operator=(const Pipe&) = delete;
  ~Pipe() {
    close(ends_[0]);
    stop_writing();
  }
  int reading() const { return ends_[0]; }
  int writing() const { return ends_[1]; }
  void stop_writing() {
    if (ends_[1] >= 0) close(std::exchange(ends_[1], -1));
  }
  // What is there now; valid until the next call.
  std::string_view take() const {
    static char buffer[1 << 16];
    const ssize_t size = read(ends_[0], buffer, sizeof buffer);
    exhausted_ = size == 0;
    return {buffer, static_cast<size_t>(std::max<ssize_t>(0, size))};
  }
  // Whether every writer has closed it, and all has been taken.
  bool exhausted() const { return exhausted_; }

 private:
  mutable bool exhausted_ = false;
  int ends_[2] = {-1, -1};
};

}  // namespace judge

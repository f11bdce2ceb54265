#pragma once
#include <map>

#include "base/error.hpp"

namespace judge {

// Notices edits to files, and to whatever is inside folders.
class Watcher {
 public:
  // Paths that are new to it are remembered as they are now. Add before reading them, so that a
  // save during a run is not missed.
  void add(const fs::path& path);
  // Returns once something differs from what was remembered and has stopped changing.
  void wait();

 private:
  std::map<fs::path, std::string> stamps_;
};

}  // namespace judge

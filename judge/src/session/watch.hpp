#pragma once
#include <functional>
#include <map>
#include <mutex>

#include "base/workers.hpp"
#include "build/languages.hpp"

namespace judge {

// Notices edits to files, and to the cases, settings and sources inside folders. A report or a log
// that is written there must not start another run.
class Watcher {
 public:
  explicit Watcher(Languages languages) : languages_(std::move(languages)) {}

  // Paths that are new to it are remembered as they are now. Add before reading them, so that a
  // save during a run is not missed.
  void add(const fs::path& path);
  // Returns once something differs from what was remembered and has stopped changing.
  void wait();
  // Until the result is destroyed: calls `react` once, if something differs.
  Poller on_change(std::function<void()> react);

 private:
  struct Watched {
    std::string stamp;
    std::vector<fs::path> listed, chosen;  // a folder's files, and those of them that matter
  };
  std::string current(const fs::path& path, Watched& watched) const;
  bool differs();  // from what was remembered, which it then replaces

  Languages languages_;
  bool changed_ = false;  // since the last wait
  std::mutex mutex_;
  std::map<fs::path, Watched> watched_;
};

}  // namespace judge

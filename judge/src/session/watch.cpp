#include "session/watch.hpp"

#include <thread>

#include "base/files.hpp"
#include "base/strings.hpp"

namespace judge {
namespace {

// Of a folder, only cases, settings and sources count: a report or a log that is written into it
// must not start another run.
std::string deep_stamp(const fs::path& path, int depth_left) {
  std::string all = fs::is_directory(path) ? "" : stamp(path);
  for (const fs::path& entry : list_folder(path)) {
    const bool matters =
        is_cpp(entry) || contains(" .in .ans .out .yaml .h .hpp ", " " + extension_of(entry) + " ");
    if (matters || (depth_left > 0 && fs::is_directory(entry))) {
      const std::string inner = deep_stamp(entry, depth_left - 1);
      if (!inner.empty()) all += entry.filename().string() + inner;
    }
  }
  return all;
}

std::string current(const fs::path& path) {
  try {
    return deep_stamp(path, 3);
  } catch (const fs::filesystem_error&) {
    return "unreadable";
  }
}

}  // namespace

void Watcher::add(const fs::path& path) {
  if (!stamps_.contains(path)) stamps_[path] = current(path);
}

void Watcher::wait() {
  for (bool changed = false;;) {
    bool changing = false;
    for (auto& [path, remembered] : stamps_) {
      const std::string now = current(path);
      changing |= now != remembered;
      remembered = now;
    }
    if (changed && !changing) return;
    changed |= changing;
    std::this_thread::sleep_for(std::chrono::milliseconds(changing ? 20 : 80));
  }
}

}  // namespace judge

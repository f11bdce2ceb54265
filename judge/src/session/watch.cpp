#include "session/watch.hpp"

#include <utility>

#include "base/cache.hpp"
#include "base/files.hpp"
#include "base/strings.hpp"
#include "load/layouts.hpp"
#include "load/leftovers.hpp"

namespace judge {
namespace {

constexpr int kDeepestFolder = 6;
constexpr std::chrono::milliseconds kPause{80}, kSettling{20};

void list_files(const fs::path& folder, int depth_left, std::vector<fs::path>& files) {
  for (const fs::path& entry : list_folder(folder)) {
    if (!fs::is_directory(entry)) {
      files.push_back(entry);
    } else if (depth_left > 0 && !Cache::is_own_name(entry.filename()) &&
               entry.filename() != "node_modules") {
      list_files(entry, depth_left - 1, files);
    }
  }
}

}  // namespace

std::string Watcher::current(const fs::path& path, Watched& watched) const {
  std::vector<fs::path> files;
  try {
    if (!fs::is_directory(path)) return stamp(path);
    list_files(path, kDeepestFolder, files);
  } catch (const fs::filesystem_error&) {
    return "unreadable";
  }
  std::error_code absent;
  for (const fs::directory_entry& entry : fs::directory_iterator(path / ".cph", absent))
    files.push_back(entry.path());
  if (files != watched.listed) {
    watched.listed = files;
    watched.chosen.clear();
    for (const Pair& pair : pair_up(files))
      watched.chosen.insert(watched.chosen.end(), {pair.input, pair.answer});
    for (const fs::path& file : files) {
      if (languages_.of(file) || looks_like_settings(file) ||
          is_among(extension_of(file), ".prob .h .hpp") ||
          is_among(lower_case(file.filename()), "testcases.txt build run"))
        watched.chosen.push_back(file);
    }
  }
  std::string all;
  for (const fs::path& file : watched.chosen) all += file.string() + stamp(file);
  return all;
}

void Watcher::add(const fs::path& path) {
  const std::lock_guard lock(mutex_);
  if (const auto [entry, is_new] = watched_.try_emplace(path); is_new)
    entry->second.stamp = current(path, entry->second);
}

bool Watcher::differs() {
  const std::lock_guard lock(mutex_);
  bool any = false;
  for (auto& [path, watched] : watched_) {
    const std::string now = current(path, watched);
    any |= now != watched.stamp;
    watched.stamp = now;
  }
  return any;
}

void Watcher::wait() {
  if (!std::exchange(changed_, false)) {
    while (!differs()) std::this_thread::sleep_for(kPause);
  }
  do {
    std::this_thread::sleep_for(kSettling);
  } while (differs());
}

Poller Watcher::on_change(std::function<void()> react) {
  return Poller(kPause, [this, react = std::move(react)] {
    changed_ = differs();
    if (changed_) react();
    return changed_;
  });
}

}  // namespace judge

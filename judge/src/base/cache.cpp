#include "base/cache.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cstring>

#include "base/files.hpp"
#include "base/strings.hpp"

namespace judge {

namespace {

constexpr const char *kEntries = "kmp-entries", *kScratches = "kmp-scratch";
constexpr const char* kContents = ".kmp-contents";  // a fingerprint and a name for each file
constexpr std::int64_t kLargestHashed = 64 * kMiB;
constexpr size_t kDigestSize = 32;

// For a larger file, such as a precompiled header, only the size counts.
std::string fingerprint(const fs::path& file) {
  std::error_code lost;
  const std::uintmax_t size = fs::file_size(file, lost);
  std::string state = digest({std::to_string(size)});
  if (lost || size > kLargestHashed) return state;
  for (Reader reader(file); !reader.window().empty();)
    state = digest({state, std::string(reader.take())});
  return state;
}

// The text starts with its own hash.
std::optional<std::string> read_checked(const fs::path& file) {
  if (std::error_code lost; !fs::is_regular_file(file, lost)) return {};
  const std::string all = read_file(file, 1024 * kMiB),
                    text = all.substr(std::min(kDigestSize, all.size()));
  return all.starts_with(digest({text})) ? std::optional(text) : std::nullopt;
}

bool is_whole(const fs::path& entry) {
  const std::optional<std::string> contents = read_checked(entry / kContents);
  return contents && std::ranges::all_of(split(*contents, {"\0", 1}), [&](const std::string& line) {
           return line.starts_with(fingerprint(entry / line.substr(kDigestSize)));
         });
}

}  // namespace

Cache::Cache(const fs::path& folder, std::int64_t bound) : bound_(bound) {
  std::error_code failure;
  const fs::path top = fs::weakly_canonical(fs::absolute(folder), failure),
                 scratches = top / kScratches;
  entries_ = top / kEntries;
  if (!failure) fs::create_directories(entries_, failure);
  if (!failure) fs::create_directories(scratches, failure);
  std::string name = scratches / "XXXXXX";
  if (!failure) {
    lock_ = open(entries_.c_str(), O_RDONLY | O_CLOEXEC);
    flock(lock_, LOCK_SH);
    if (!mkdtemp(name.data())) failure.assign(errno, std::generic_category());
  }
  if (failure) {
    throw Error("cannot use the cache {}: {}; set KMP_JUDGE_CACHE to a writable folder",
                shown(folder), failure.message());
  }
  scratch_ = name;
}

Cache::~Cache() {
  try {
    fs::remove_all(scratch_);
    if (grew_ && flock(lock_, LOCK_EX | LOCK_NB) == 0) evict();
  } catch (const fs::filesystem_error&) {
    // The verdicts stand, and the next judge to add an entry tries again.
  }
  close(lock_);
}

bool Cache::holds(const fs::path& path) const {
  return is_inside(path, entries_) || is_inside(path, scratch_.parent_path());
}

bool Cache::is_own_name(const fs::path& name) { return name == kEntries || name == kScratches; }

fs::path Cache::stage() {
  fs::path folder = scratch_ / fmt::format("stage-{}", stages_++);
  fs::create_directory(folder);
  return folder;
}

std::optional<fs::path> Cache::find(const std::string& key) {
  fs::path entry = entries_ / key;
  if (utimensat(AT_FDCWD, entry.c_str(), nullptr, 0) != 0) return {};
  if (is_whole(entry)) return entry;
  std::error_code gone;  // if another judge was quicker
  fs::rename(entry, stage() / "damaged", gone);
  return {};
}

std::optional<std::string> Cache::find_text(const std::string& key) const {
  utimensat(AT_FDCWD, (entries_ / key).c_str(), nullptr, 0);
  return read_checked(entries_ / key);
}

void Cache::keep_text(const std::string& key, const std::string& text) {
  const fs::path file = stage() / "text";
  write_file(file, digest({text}) + text);
  move_in(file, key);
}

fs::path Cache::commit(const fs::path& staged, const std::string& key) {
  std::string contents;
  for (const fs::directory_entry& file : fs::recursive_directory_iterator(staged)) {
    if (file.is_regular_file() && file.path() != staged / kContents)
      contents += fingerprint(file) + file.path().lexically_relative(staged).string() + '\0';
  }
  write_file(staged / kContents, digest({contents}) + contents);
  find(key);  // a damaged one must make way
  return move_in(staged, key);
}

fs::path Cache::move_in(const fs::path& staged, const std::string& key) {
  fs::path entry = entries_ / key;
  std::error_code failure;
  fs::rename(staged, entry, failure);
  // Another judge may have made the same entry first, which serves as well.
  if (failure && !fs::exists(entry)) throw fs::filesystem_error("cannot cache", entry, failure);
  grew_ = true;
  return entry;
}

void Cache::evict() const {
  std::vector<std::pair<fs::file_time_type, fs::path>> by_use;
  for (const fs::path& entry : list_folder(entries_))
    by_use.emplace_back(fs::last_write_time(entry), entry);
  std::sort(by_use.rbegin(), by_use.rend());
  const fs::path scratches = scratch_.parent_path();
  for (const fs::path& abandoned : list_folder(scratches)) fs::remove_all(abandoned);
  std::uintmax_t total = 0;
  for (const auto& [used, entry] : by_use) {
    std::error_code not_a_folder;
    for (const auto& file : fs::recursive_directory_iterator(entry, not_a_folder))
      total += file.is_regular_file() ? file.file_size() : 0;
    if (not_a_folder) total += fs::file_size(entry);
    if (total <= static_cast<std::uintmax_t>(bound_)) continue;
    // The entry disappears whole, even if this judge is killed while deleting it.
    fs::rename(entry, scratches / "evicted");
    fs::remove_all(scratches / "evicted");
  }
}

}  // namespace judge

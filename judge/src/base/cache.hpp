// Entries are built in a scratch folder and appear by one rename, so none is ever half-made.
// Every judge holds a shared lock, and entries are evicted only under the exclusive one.
#pragma once
#include <atomic>
#include <cstdint>
#include <optional>

#include "base/error.hpp"

namespace judge {

class Cache {
 public:
  Cache(const fs::path& folder, std::int64_t bound);
  Cache(const Cache&) = delete;
  Cache& operator=(const Cache&) = delete;
  ~Cache();  // evicts the least recently used entries down to the bound

  // This judge's own folder, which goes when the judge does.
  const fs::path& scratch() const { return scratch_; }
  // Whether the path leads to or into one of the cache's folders.
  bool holds(const fs::path& path) const;
  // Whether any judge's cache has a folder of that name.
  static bool is_own_name(const fs::path& name);
  // A new empty folder inside it.
  fs::path stage();
  // Nothing if the entry is missing. If a file of it is lost or changed, it is thrown away.
  std::optional<fs::path> find(const std::string& key);
  // Moves in a finished folder.
  fs::path commit(const fs::path& staged, const std::string& key);
  // The same for a text, which replaces an earlier one.
  std::optional<std::string> find_text(const std::string& key) const;
  void keep_text(const std::string& key, const std::string& text);

 private:
  fs::path move_in(const fs::path& staged, const std::string& key);
  void evict() const;
  fs::path entries_, scratch_;
  std::int64_t bound_;
  int lock_ = -1;
  std::atomic<int> stages_ = 0;
  std::atomic<bool> grew_ = false;
};

}  // namespace judge

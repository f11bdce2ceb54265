// What a folder holds. Each format and layout claims the files that it reads or may ignore, so that
// what is left over is known.
#pragma once
#include <optional>
#include <set>

#include "base/error.hpp"

namespace judge {

class Inventory {
 public:
  // Subfolders are looked into only if `deep`. Otherwise they are listed as files are.
  Inventory(fs::path top, bool deep) : root(std::move(top)), deep_(deep) {}

  // A file, or a folder with all that it holds.
  fs::path claim(const fs::path& path);
  // The same for the entry of that name in any letter case. An empty path if there is none.
  fs::path claim(const fs::path& folder, const std::string& name);
  // Entries of the root, as words.
  void ignore(std::string_view names);
  bool is_claimed(const fs::path& path) const;

  // From the root, in natural order. The first call walks the folder, past what is claimed by then.
  std::vector<fs::path> unclaimed();

  const fs::path root;
  Strings notes, faults;  // about what the walk could not enter

 private:
  void walk(const fs::path& relative, std::set<fs::path> above);

  bool deep_;
  size_t entries_ = 0;
  std::set<std::string> claimed_;
  std::optional<std::vector<fs::path>> files_;
  Strings problems_;  // of their own, further down
};

// The entry of that name in any letter case, or an empty path.
fs::path find_file(const fs::path& folder, const std::string& name);
// Whether the folder says that it is one problem.
bool is_problem(const fs::path& folder);

}  // namespace judge

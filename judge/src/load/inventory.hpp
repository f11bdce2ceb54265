// What a folder holds. Each format and layout claims the files that it reads or may ignore, so that
// what is left over is known.
#pragma once
#include <functional>
#include <optional>
#include <set>

#include "base/remarks.hpp"

namespace judge {

// Whether the folder says that it is one problem.
bool is_problem(const fs::path& folder);
// The same, unless its problem.yaml belongs to a case that is called `problem`.
bool is_other_problem(const fs::path& folder);

class Inventory {
 public:
  using Filter = std::function<bool(const fs::path&)>;

  // Subfolders are looked into only if `deep`. Otherwise they are listed as files are.
  // A subfolder that `stands_alone` goes to `problems`, and its files are not listed.
  Inventory(fs::path top, bool deep, Filter stands_alone = is_other_problem)
      : root(std::move(top)), deep_(deep), stands_alone_(std::move(stands_alone)) {}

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
  Remarks remarks;  // about what the walk could not enter
  std::vector<fs::path> problems;

 private:
  void walk(const fs::path& relative, std::set<fs::path> above);

  bool deep_;
  Filter stands_alone_;
  size_t entries_ = 0;
  std::set<std::string> claimed_;
  Strings links_as_text_;
  std::optional<std::vector<fs::path>> files_;
};

// The entry of that name in any letter case, or an empty path. Throws if that leaves a choice.
fs::path find_file(const fs::path& folder, const std::string& name);

}  // namespace judge

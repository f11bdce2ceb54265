#include "load/inventory.hpp"

#include <unistd.h>

#include <algorithm>

#include "base/cache.hpp"
#include "base/files.hpp"
#include "base/strings.hpp"
#include "load/layouts.hpp"

namespace judge {

namespace {

constexpr size_t kMostFiles = 200000, kLongestLink = 255;

// Its text leads to a file of the same kind. That tells it from an input such as `..` or `2`.
bool is_link_as_text(const fs::path& file) {
  std::error_code failure;
  if (fs::file_size(file, failure) > kLongestLink || access(file.c_str(), R_OK) != 0) return false;
  const fs::path link = read_file(file, kLongestLink), target = file.parent_path() / link;
  if (link.is_absolute() || split(link.string(), "./").empty() ||
      link.extension() != file.extension())
    return false;
  return fs::is_directory(target, failure) ||
         (fs::exists(target, failure) && (link.has_extension() || link.has_parent_path()));
}

// By the files with which CMake, Python's venv and Cargo mark their own folders.
bool is_made_by_a_tool(const fs::path& folder) {
  std::error_code absent;
  return extension_of(folder) == ".dsym" ||
         std::ranges::any_of(
             split("CMakeCache.txt pyvenv.cfg CACHEDIR.TAG"),
             [&](const std::string& mark) { return fs::exists(folder / mark, absent); });
}

}  // namespace

fs::path Inventory::claim(const fs::path& path) {
  claimed_.insert(path);
  return path;
}

fs::path Inventory::claim(const fs::path& folder, const std::string& name) {
  return claim(find_file(folder, name));
}

void Inventory::ignore(std::string_view names) {
  for (const std::string& name : split(names)) claim(root / name);
}

bool Inventory::is_claimed(const fs::path& path) const { return claimed_.contains(path); }

std::vector<fs::path> Inventory::unclaimed() {
  if (!files_) {
    files_.emplace();
    walk("", {});
    if (!links_as_text_.empty())
      remarks.doubt(
          fmt::format("left out {}: such a file holds only the path of another, as a link does "
                      "when Git for Windows saves it as text",
                      some_of(links_as_text_)),
          "clone again with `git clone -c core.symlinks=true`, or replace each with a copy of its "
          "target");
    if (fs::exists(root / ".timelimit")) files_->emplace_back(".timelimit");
  }
  std::erase_if(*files_, [&](const fs::path& file) { return is_claimed(root / file); });
  return *files_;
}

void Inventory::walk(const fs::path& relative, std::set<fs::path> above) {
  if (!above.insert(fs::canonical(root / relative)).second)
    return remarks.note(
        fmt::format("left out {}: it links to a folder above it", shown(root / relative)));
  for (const fs::path& entry : list_folder(root / relative)) {
    const fs::path name = entry.filename();
    if (is_claimed(entry) || Cache::is_own_name(name) ||
        is_among(name.string(), "__MACOSX __pycache__ node_modules"))
      continue;
    std::error_code broken;
    if (deep_ && !fs::exists(entry, broken) && extension_of(name) != ".in") {
      remarks.doubt_or_note(!name.has_extension() || looks_like_case(name),
                            fmt::format("left out {}: it links to nothing", shown(entry)),
                            "restore what it links to, or delete the link");
    } else if (deep_ && is_link_as_text(entry)) {
      links_as_text_.push_back(shown(entry));
    } else if (!deep_ || !fs::is_directory(entry, broken) || extension_of(name) == ".in") {
      files_->push_back(relative / name);
    } else if (extension_of(name) == ".files") {
      throw Unsupported("{}: files for the solution to open are not supported", shown(entry));
    } else if (access(entry.c_str(), R_OK | X_OK) != 0) {
      remarks.fault(shown(entry) + " cannot be read, and may hold cases; check its permissions");
    } else if (stands_alone_(entry)) {
      problems.push_back(entry);
    } else if (is_made_by_a_tool(entry)) {
      remarks.note(fmt::format("left out {}: a build tool made it", shown(entry)));
    } else {
      walk(relative / name, above);
    }
    if (deep_ && ++entries_ > kMostFiles)
      throw Error("{} holds over {} files; name the folder of the cases", shown(root), kMostFiles);
  }
}

fs::path find_file(const fs::path& folder, const std::string& name) {
  std::error_code unreadable;
  if (fs::exists(folder / name, unreadable)) return folder / name;
  fs::path found;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder, unreadable)) {
    if (lower_case(entry.path().filename()) != lower_case(name)) continue;
    if (!found.empty())
      throw Error("{} and {} differ only in letter case; call one of them {}", shown(found),
                  shown(entry.path()), name);
    found = entry.path();
  }
  return found;
}

bool is_problem(const fs::path& folder) {
  return !find_file(folder, "problem.yaml").empty() || !find_file(folder, "problem.xml").empty();
}

bool is_other_problem(const fs::path& folder) {
  return is_problem(folder) && !fs::exists(folder / "problem.in");
}

}  // namespace judge

#include "load/collection.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "load/layouts.hpp"
#include "load/leftovers.hpp"

namespace judge {
namespace {

constexpr int kDeepestZip = 2;  // a zip file can be made to hold itself

bool is_member(const fs::path& folder) {
  std::error_code unreadable;
  return is_problem(folder) || fs::is_directory(folder / "submissions", unreadable);
}

class Survey {
 public:
  Survey(Zips& zips, const IsSource& is_source) : zips_(zips), is_source_(is_source) {}

  Collection of(const fs::path& folder) {
    add_folder(folder, "", 0);
    std::ranges::stable_sort(found_.problems, natural_less, &Collection::Member::name);
    // Each gets a remark of its own, as a shortened list could hide a problem.
    for (const auto& [path, matters] : left_out_)
      found_.remarks.doubt_or_note(
          matters,
          fmt::format("left out {}: {}", path,
                      is_compressed(path) ? "it is compressed"
                                          : "it has no problem.yaml, problem.xml or submissions/"),
          is_compressed(path)
              ? "unpack it, or move it out of the folder"
              : "make it a problem with submissions/accepted, or move it out of the folder");
    for (const bool matters : {true, false}) {
      if (!loose_[matters].empty())
        found_.remarks.doubt_or_note(
            matters,
            fmt::format("left out {}: a case or a source outside every problem",
                        some_of(loose_[matters])),
            "move it into its problem, or out of the folder");
    }
    return found_;
  }

 private:
  void add_folder(const fs::path& folder, const fs::path& name, int zips_above) {
    const size_t before = found_.problems.size();
    Inventory inventory(folder, true, is_member);
    const std::vector<fs::path> files = inventory.unclaimed();
    std::set<fs::path> holders{""};  // the subfolders that lead to a problem
    const auto hold = [&](const fs::path& relative) {
      for (fs::path above = relative; !above.empty();) holders.insert(above = above.parent_path());
    };
    for (const fs::path& each : inventory.problems) {
      const fs::path relative = each.lexically_relative(folder);
      found_.problems.push_back({each, name / relative.parent_path() / zips_.name_of(each)});
      hold(relative);
    }
    std::vector<fs::path> rest;
    for (const fs::path& file : files) {
      if (is_zip(folder / file) && zips_above < kDeepestZip) {
        add_zip(folder / file, name / file, zips_above);
        hold(file);
      } else {
        rest.push_back(file);
      }
    }
    if (found_.problems.size() == before && zips_above > 0) {
      left_out_[shown(folder)] =
          std::ranges::any_of(rest, [&](const fs::path& file) { return matters(file); });
    } else {
      for (const fs::path& file : rest) name_rest(folder, file, holders);
    }
    found_.remarks.add(inventory.remarks);
  }

  void add_zip(const fs::path& file, const fs::path& name, int zips_above) {
    try {
      const fs::path folder = zips_.as_folder(file);
      if (is_member(folder)) return found_.problems.push_back({folder, name});
      add_folder(folder, name, zips_above + 1);
    } catch (const Error& fault) {
      found_.remarks.fault(fault.what());
    }
  }

  bool matters(const fs::path& file) const {
    return is_compressed(file) ||
           (is_source_(file) ? !is_tool(file) : looks_like_case(file) && !is_scratch_name(file));
  }

  // Names the highest subfolder that holds the file and no problem, or else the file itself.
  void name_rest(const fs::path& folder, const fs::path& file, const std::set<fs::path>& holders) {
    fs::path top = file;
    while (!holders.contains(top.parent_path())) top = top.parent_path();
    if (top != file || is_compressed(file)) {
      left_out_[shown(folder / top)] |= matters(file);
    } else if (is_source_(file) || looks_like_case(file)) {
      loose_[matters(file)].push_back(shown(folder / file));
    }
  }

  Zips& zips_;
  const IsSource& is_source_;
  Collection found_;
  std::map<std::string, bool> left_out_;  // whether each holds something to judge
  std::map<bool, Strings> loose_;         // by the same
};

}  // namespace

Collection find_collection(const fs::path& folder, Zips& zips, const IsSource& is_source) {
  const bool one_problem =
      is_problem(folder) ||
      (is_member(folder) && std::ranges::none_of(list_folder(folder), is_member));
  return one_problem ? Collection{} : Survey(zips, is_source).of(folder);
}

}  // namespace judge

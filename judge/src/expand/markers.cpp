#include "expand/markers.hpp"

#include <algorithm>

#include "base/files.hpp"
#include "base/strings.hpp"

namespace judge {
namespace {

struct Markers {
  const char *start, *end;
};

constexpr Markers kMarkers[] = {{"@lc code=start", "@lc code=end"},
                                {"@lc code=begin", "@lc code=end"},
                                {"@leet start", "@leet end"},
                                {"leetcode submit region begin", "leetcode submit region end"}};

// IntelliJ's plug-in adds a remark in brackets.
std::string comment_in(const std::string& line) {
  return join(split(line.substr(0, line.find('(')), " \t/#*"), " ");
}

}  // namespace

bool keep_marked_code(std::string& text, const fs::path& file) {
  if (!contains(text, "@lc") && !contains(text, "@leet") && !contains(text, "submit region"))
    return false;
  std::string kept;
  const Markers* open = nullptr;
  bool marked = false;
  for (size_t start = 0, stop = 0; start < text.size(); start = stop + 1) {
    stop = std::min(text.find('\n', start), text.size());
    const std::string line = text.substr(start, stop - start), comment = comment_in(line);
    const Markers* const found = std::ranges::find_if(kMarkers, [&](const Markers& each) {
      return comment == each.start || comment == each.end;
    });
    if (found == std::end(kMarkers)) {
      kept += open ? line : "";
    } else if (comment == found->start) {
      open = found;
      marked = true;
    } else if (!std::exchange(open, nullptr)) {
      throw Error("{} has `{}` with no start; add `{}` above the solution", shown(file), found->end,
                  found->start);
    }
    kept += "\n";
  }
  if (open)
    throw Error("{} lacks its `{}` line; add it below the solution", shown(file), open->end);
  if (marked) text = kept;
  return marked;
}

bool is_marked_as_python2(const std::string& text) {
  return contains(text, "lang=python") &&
         std::ranges::any_of(split(text, "\n"), [](const auto& line) {
           const std::string comment = comment_in(line);
           return comment.starts_with("@lc app=") && is_among("lang=python", comment);
         });
}

}  // namespace judge

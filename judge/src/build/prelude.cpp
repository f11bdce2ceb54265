#include "build/prelude.hpp"

#include <algorithm>

#include "base/scan.hpp"
#include "base/strings.hpp"

namespace judge {
namespace {

// Whether the code could use, or clash with, a name from the headers that lean.hpp leaves out.
bool needs_whole(const std::string& code) {
  for (const char* stem : {"filesystem", "future", "promise", "packaged_task", "async", "launch",
                           "regex", "match_results", "sub_match", "_GLIBCXX", "##"}) {
    if (contains(code, stem)) return true;
  }
  if (contains(replaced(code, "mismatch", ""), "smatch") || contains(code, "cmatch")) return true;
  const Strings lines = split(code, "\n");
  return std::any_of(lines.begin(), lines.end(), [](const std::string& line) {
    const std::string bare = join(split(line), "");
    if (!bare.starts_with("#include") ||
        is_among(bare.substr(8), "<unistd.h> <string.h> <stdint.h> <immintrin.h> <arm_neon.h>"))
      return false;
    return !bare.starts_with("#include<") || contains(bare, "/") || contains(bare, ".");
  });
}

}  // namespace

std::optional<Prelude> split_prelude(const std::string& source) {
  const std::string code = code_only(source);
  for (size_t start = 0, stop = 0; start < code.size(); start = stop + 1) {
    stop = std::min(code.find('\n', start), code.size());
    const std::string bare = join(split(code.substr(start, stop - start)), "");
    if (bare.empty() || bare.starts_with("#line")) continue;
    const size_t first = code.find('#', start), last = code.find_last_not_of(kSpaces, stop);
    if (!bare.starts_with("#include")) break;
    const std::string directive = join(split(source.substr(first, last + 1 - first)), "");
    if (directive == "#include<iostream>")
      return Prelude{"iostream.hpp", std::string(source).erase(first, last + 1 - first)};
    if (directive != "#include<bits/stdc++.h>" && directive != "#include\"bits/stdc++.h\"") break;
    // Headers that were written in may include it again, which does nothing unless NDEBUG changed.
    std::string rest = std::string(source).erase(first, last + 1 - first),
                others = code.substr(stop);
    const std::string again = "\n#include <bits/stdc++.h>\n";
    for (size_t at = others.find(again); at != std::string::npos && !contains(code, "NDEBUG");
         at = others.find(again, at + 1)) {
      others.replace(at + 1, again.size() - 2, again.size() - 2, ' ');
      rest.replace(at + 1 + stop - (last + 1 - first), again.size() - 2, again.size() - 2, ' ');
    }
    return Prelude{needs_whole(others) ? "whole.hpp" : "lean.hpp", rest};
  }
  return {};
}

}  // namespace judge

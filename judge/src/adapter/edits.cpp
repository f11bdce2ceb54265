#include "adapter/edits.hpp"

#include <algorithm>

#include "base/strings.hpp"

namespace judge::adapter {

std::string drop_package(std::string& text, Syntax syntax) {
  const std::string code = code_only(text, syntax);
  const size_t start = code.find_first_not_of(kSpaces);
  if (start == code.npos || find_word(code, "package") != start) return "";
  const size_t stop = code.find_first_of(";\n", start);
  text.erase(start, stop - start + (stop != code.npos && code[stop] == ';'));
  // Go's driver has that package too.
  return tokens_of(code.substr(start, stop - start)).back() == "main"
             ? ""
             : "left out its `package` line";
}

std::string drop_main(std::string& text) {
  std::string code = code_only(text);
  std::vector<bool> in_directive(
      code.size());  // these lines stay, so that each #if keeps its #endif
  for (size_t at = code.find('#'); at < code.size(); at = code.find('#', at)) {
    for (; at < code.size() && (code[at] != '\n' || text[at - 1] == '\\'); ++at)
      in_directive[at] = true;
  }
  std::string done;
  int depth = 0;
  bool is_main = false;
  for (size_t at = 0, start = code.npos; at < code.size(); ++at) {
    if (in_directive[at] || contains(kSpaces, {&code[at], 1})) continue;
    start = std::min(start, at);
    is_main |= depth == 0 &&
               find_word(std::string_view(code).substr(at - (at > 0), 6), "main") == (at > 0);
    depth += contains("({", {&code[at], 1}) - contains(")}", {&code[at], 1});
    if (depth > 0 || !contains(";}", {&code[at], 1})) continue;
    for (; is_main && code[at] == '}' && start <= at; ++start) {
      if (!in_directive[start] && text[start] != '\n') text[start] = ' ';
      done = "left out its main";
    }
    start = code.npos;
    is_main = false;
  }
  return done;
}

}  // namespace judge::adapter

#include "build/java.hpp"

#include <algorithm>

#include "base/scan.hpp"
#include "base/strings.hpp"

namespace judge {

JavaNames java_names(const std::string& source) {
  const Strings tokens = tokens_of(code_only(source, Syntax::java));
  JavaNames names;
  std::string package;
  Strings open;  // for each open brace, the class that it is the body of
  std::string pending;
  bool is_public = false;
  for (size_t i = 1; i + 1 < tokens.size(); ++i) {
    const std::string &before = tokens[i - 1], &token = tokens[i];
    if (before == "package" && open.empty())
      package =
          join({tokens.begin() + i, std::find(tokens.begin() + i, tokens.end(), ";")}, "") + ".";
    is_public |= before == "public" && open.empty();
    if (is_among(before, "class interface enum record") && is_word(token)) pending = token;
    if (token == "{") open.push_back(std::exchange(pending, ""));
    if (token == "{" && open.size() == 1 && std::exchange(is_public, false)) names.file = open[0];
    if (token == "}" && !open.empty()) open.pop_back();
    const bool starts =
        before == "void" && token == "main" && tokens[i + 1] == "(" && !open.empty();
    if (starts && (names.start.empty() || open == Strings{names.file}))
      names.start = package + join(open, "$");
  }
  if (names.file.empty()) names.file = "Main";
  return names;
}

}  // namespace judge

#include "expand/leetcode.hpp"

#include <algorithm>
#include <set>

#include "base/files.hpp"
#include "base/strings.hpp"
#include "expand/scan.hpp"

namespace judge {
namespace {

using Token = Strings::const_iterator;

Token find_class(const Strings& tokens) {
  for (auto token = tokens.begin(); tokens.end() - token > 2; ++token) {
    if ((*token == "class" || *token == "struct") && token[1] == "Solution" && token[2] != ";")
      return token;
  }
  return tokens.end();
}

// The public methods of the class at `token` that none of its other methods mentions.
Strings entry_points(Token token, Token end) {
  bool is_public = *token == "struct", naming = true;
  std::set<std::string> methods, called;
  std::string method;
  int depth = 1;
  for (token = std::find(token, end, "{"); end - token > 2 && depth > 0;) {
    ++token;
    depth += *token == "{" ? 1 : *token == "}" ? -1 : 0;
    if (depth > 1) {
      if (*token != method) called.insert(*token);
    } else if (*token == ";" || *token == "}" || *token == "=") {
      naming = *token != "=";
    } else if (*token == "public" || *token == "private" || *token == "protected") {
      is_public = *token == "public";
    } else if (naming && token[1] == "(" &&
               !contains(" int void bool Solution operator ", " " + *token + " ")) {
      method = *token;
      naming = false;
      if (is_public) methods.insert(method);
    }
  }
  Strings entries;
  std::set_difference(methods.begin(), methods.end(), called.begin(), called.end(),
                      std::back_inserter(entries));
  return entries;
}

std::string main_for(const std::string& function) {
  const size_t open = function.find('(');
  const Strings head = tokens_of(function.substr(0, open));
  if (head.empty())
    throw Error("'{}' names no method; write it like `int strStr(string a, string b)`", function);
  const std::string& name = head.back();
  const std::string shape =
      open == std::string::npos
          ? fmt::format("leetcode::shape_of(&Solution::{})", name)
          : fmt::format("static_cast<int (*){}>(nullptr)",
                        function.substr(open, function.rfind(')') + 1 - open));
  return fmt::format(R"(
#undef main
#undef int
#line 1 "the LeetCode driver"
struct LeetCodeCall {{
  template <class... Arguments>
  auto operator()(Arguments&... arguments) const -> decltype(Solution().{0}(arguments...)) {{
    return (new Solution())->{0}(arguments...);
  }}
}};
int main() {{ leetcode::run({1}, LeetCodeCall()); }}
)",
                     name, shape);
}

}  // namespace

Source with_driver(Source source, const std::string& function, const fs::path& root) {
  const Strings tokens = tokens_of(code_only(source.text)), call{"main", "("};
  const bool has_main =
      std::search(tokens.begin(), tokens.end(), call.begin(), call.end()) != tokens.end();
  const auto declaration = find_class(tokens);
  const bool has_class = declaration != tokens.end();
  if (function.empty() ? has_main || !has_class : has_main && !has_class) return source;
  const Strings entries =
      function.empty() ? entry_points(declaration, tokens.end()) : Strings{function};
  if (entries.size() != 1) {
    throw Error(
        "{}: cannot tell which method to call ({}); name it with --function, or with `function:` "
        "in problem.yaml",
        shown(source.files[0]), entries.empty() ? "none is public" : join(entries, " or "));
  }
  source.text = expand(root / "judge/include/leetcode.hpp", root, Purpose::compile).text +
                "#define main solutions_own_main\n" + source.text + main_for(entries[0]);
  source.leetcode = true;
  return source;
}

}  // namespace judge

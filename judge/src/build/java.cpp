#include "build/java.hpp"

#include <algorithm>
#include <array>

#include "base/scan.hpp"
#include "base/strings.hpp"

namespace judge {

std::string public_class(const std::string& source) {
  const Strings tokens = tokens_of(code_only(source, Syntax::java));
  int depth = 0;
  bool is_public = false;
  for (size_t i = 0; i + 1 < tokens.size(); ++i) {
    depth += is_among(tokens[i], "{ (") - is_among(tokens[i], "} )");
    if (depth > 0) continue;
    if (is_public && is_among(tokens[i], "class interface enum record")) return tokens[i + 1];
    is_public |= tokens[i] == "public";
  }
  return "";
}

std::string starting_class(const std::string& listing, const Sources& sources) {
  // What speaks for a class, the weightiest first.
  std::map<std::array<bool, 6>, Strings> ranked;
  Strings head;
  bool is_driver = false;
  for (const std::string& line : split(listing, "\n")) {
    if (line.starts_with("Compiled from \""))
      is_driver = std::ranges::any_of(sources.files, [&](const auto& each) {
        return each.second.from_package && fs::path(each.first).filename() == split(line, "\"")[1];
      });
    if (line.ends_with('{')) head = split(line, " <");
    if (!contains(line, " void main(")) continue;
    const std::string name = std::find_if(head.begin(), head.end(),
                                          [](const std::string&word) {
                                            return is_among(word, "class interface");
                                          })[1],
                      bare = name.substr(name.rfind('.') + 1);
    const bool usual = contains(line, " static void main(java.lang.String");
    add_once(ranked[{usual, is_driver, !contains(name, "$"), head[0] == "public", bare == "Main",
                     bare == sources.given.stem()}],
             name);
  }
  if (ranked.empty()) return "";
  const Strings& best = ranked.rbegin()->second;
  if (best.size() == 1) return best[0];
  throw Unsupported("{}: {} each have a main; call the class that starts the program Main",
                    shown(sources.given), join(best, " and "));
}

}  // namespace judge

#include "leetcode/classes.hpp"

#include <algorithm>

#include "base/scan.hpp"
#include "base/strings.hpp"

namespace judge::leetcode {
namespace {

// Python's lines as tokens, with those that brackets hold open joined.
struct Statement {
  size_t indent;
  Strings tokens;
};

std::vector<Statement> statements_of(const std::string& source) {
  std::vector<Statement> statements;
  int depth = 0;
  for (const std::string& line : split(code_only(source, Syntax::python), "\n")) {
    const Strings tokens = tokens_of(line);
    if (tokens.empty()) continue;
    if (depth <= 0) statements.push_back({line.find_first_not_of(" \t"), {}});
    append(statements.back().tokens, tokens);
    for (const std::string& token : tokens)
      depth += is_among(token, "( [ {") - is_among(token, ") ] }");
  }
  return statements;
}

Method python_method(const Strings& tokens, const std::string& owner, bool is_static) {
  Method method{tokens[1] == "__init__" ? owner : tokens[1]};
  method.is_public = !method.name.starts_with('_');
  auto close = tokens.begin() + 3;
  for (int depth = 1; close != tokens.end() && (depth += (*close == "(") - (*close == ")")) > 0;)
    ++close;
  const auto colon = std::find(close, tokens.end(), ":");
  if (colon - close > 3) method.result = spelled({close + 3, colon});
  for (const Strings& part : between_commas({tokens.begin() + 3, close})) {
    if (!is_word(part[0])) continue;
    const auto equals = std::find(part.begin(), part.end(), "=");
    method.parameters.push_back(
        {equals - part.begin() > 2 ? spelled({part.begin() + 2, equals}) : "", part[0],
         equals != part.end()});
  }
  if (!is_static && !method.parameters.empty()) method.parameters.erase(method.parameters.begin());
  return method;
}

}  // namespace

size_t Method::required() const {
  return std::count_if(parameters.begin(), parameters.end(),
                       [](const Parameter& each) { return !each.optional; });
}

const Class* Declarations::find(const std::string& name) const {
  const auto found = std::find_if(classes.rbegin(), classes.rend(),
                                  [&](const Class& each) { return each.name == name; });
  return found == classes.rend() ? nullptr : &*found;
}

std::vector<Strings> between_commas(const Strings& tokens) {
  std::vector<Strings> parts(1);
  int depth = 0;
  for (const std::string& token : tokens) {
    depth = std::max(0, depth + is_among(token, "( [ { <") - is_among(token, ") ] } >"));
    if (token == "," && depth == 0) {
      parts.emplace_back();
    } else {
      parts.back().push_back(token);
    }
  }
  std::erase(parts, Strings{});
  return parts;
}

std::string spelled(const Strings& tokens) {
  std::string text;
  for (size_t i = 0; i < tokens.size(); ++i)
    text += (i > 0 && is_word(tokens[i - 1]) && is_word(tokens[i]) ? " " : "") + tokens[i];
  return text;
}

Declarations declared_in_python(const std::string& source) {
  Declarations found;
  size_t method_indent = 0;  // 0 until the class's first line
  bool in_class = false, in_method = false, is_static = false;
  for (const auto& [indent, tokens] : statements_of(source)) {
    const std::string text = spelled(tokens);
    found.has_main |= has(tokens, "stdin") || contains(text, "open(0") ||
                      (has(tokens, "input") && contains(text, "input("));
    if (indent == 0) {
      in_class = tokens[0] == "class" && tokens.size() > 2;
      if (in_class)
        found.classes.push_back(
            {tokens[1], {}, tokens.size() > 4 && !is_among(tokens[3], "object )")});
      method_indent = 0;
    }
    if (!in_class || indent == 0) continue;
    Class& owner = found.classes.back();
    if (method_indent == 0) method_indent = indent;
    if (indent == method_indent) {
      in_method = tokens[0] == "def" && tokens.size() > 3;
      if (in_method) {
        const Method method = python_method(tokens, owner.name, is_static);
        // A later definition replaces an earlier one.
        std::erase_if(owner.methods, [&](const Method& each) { return each.name == method.name; });
        owner.methods.push_back(method);
      }
      is_static = text == "@staticmethod" || (is_static && !in_method);
    }
    for (size_t i = 2; in_method && i < tokens.size(); ++i) {
      if (tokens[i - 1] == "." && is_among(tokens[i - 2], "self cls " + owner.name))
        owner.methods.back().uses.insert(tokens[i]);
    }
  }
  return found;
}

}  // namespace judge::leetcode

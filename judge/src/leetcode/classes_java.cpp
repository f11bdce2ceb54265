#include <algorithm>

#include "base/strings.hpp"
#include "leetcode/tokens.hpp"

namespace judge::leetcode {
namespace {

constexpr const char* kJavaKinds = "class interface enum record";

// Without the modifiers and the annotations.
Strings java_type(Token token, Token stop) {
  Strings type;
  for (; token < stop; ++token) {
    if (*token == "@") {
      token = stop - token > 2 && token[2] == "(" ? std::min(closer(token + 2, stop), stop - 1)
                                                  : std::min(token + 1, stop - 1);
    } else if (!is_among(*token, "public protected private static final synchronized strictfp")) {
      type.push_back(*token);
    }
  }
  return type;
}

std::vector<Parameter> java_parameters(Token open, Token close) {
  std::vector<Parameter> parameters;
  for (const Strings& part : between_commas({open + 1, close})) {
    Strings type = java_type(part.begin(), part.end());
    const auto name = std::find_if(type.rbegin(), type.rend(), is_word);
    if (name == type.rend()) continue;
    parameters.push_back({"", *name});
    type.erase(name.base() - 1);
    parameters.back().type = spelled(type);
  }
  return parameters;
}

Class java_class(const std::string& name, bool derived, Token open, Token close) {
  Class found{name, {}, derived};
  for (auto start = open + 1, token = start; token < close; ++token) {
    const auto is_no_method = [](const std::string& word) {
      return word == "=" || is_among(word, kJavaKinds);
    };
    if (*token == "(" && token[-2] != "@" && std::none_of(start, token, is_no_method)) {
      const auto last = closer(token, close),
                 body = std::min(std::find(last, close, ";"), std::find(last, close, "{")),
                 stop = closer(body, close);
      if (token[-1] != "main" && token > start)
        found.methods.push_back(
            {token[-1], spelled(java_type(start, token - 1)), java_parameters(token, last),
             std::find(start, token, "private") == token, called_in(body, stop)});
      token = stop;
    } else if (is_among(*token, "( [ {")) {
      token = closer(token, close);
    }
    if (is_among(*token, "; }")) start = token + 1;
  }
  return found;
}

}  // namespace

Declarations declared_in_java(const std::string& source) {
  const Strings tokens = padded_tokens(code_only(source, Syntax::java));
  const auto end = tokens.end() - kPadding;
  Declarations found{.classes = {}, .aliases = {}, .syntax = Syntax::java};
  for (auto token = tokens.begin() + kPadding; token < end; ++token)
    found.has_main |= token[-1] == "void" && *token == "main";
  for (auto token = tokens.begin() + kPadding; token < end; ++token) {
    if (!is_among(*token, kJavaKinds)) continue;
    const auto open = std::find(token, end, "{"), close = closer(open, end);
    found.classes.push_back(
        java_class(token[1], std::find(token, open, "extends") != open, open, close));
    token = close;
  }
  return found;
}

}  // namespace judge::leetcode

#include <algorithm>

#include "base/strings.hpp"
#include "leetcode/tokens.hpp"

namespace judge::leetcode {
namespace {

// In `a, b int`, the first name has the type of the next.
std::vector<Parameter> go_parameters(Token open, Token close) {
  std::vector<Parameter> parameters;
  const std::vector<Strings> parts = between_commas({std::min(open + 1, close), close});
  std::string type;
  for (auto part = parts.rbegin(); part != parts.rend(); ++part) {
    if (part->size() > 1) type = spelled({part->begin() + 1, part->end()});
    parameters.insert(parameters.begin(), {type, part->front()});
  }
  return parameters;
}

// From `func` to the end of its body, which it returns.
Token read_go_function(Token token, Token end, Declarations& found) {
  std::string receiver;
  if (token[1] == "(") {
    token = closer(token + 1, end);
    receiver = token[-1];
  }
  // A function's type, or a literal, has no name.
  if (token == end || !is_word(token[1]) || !is_among(token[2], "( [")) return token;
  const auto open = std::find(token, end, "("), close = closer(open, end);
  auto body = std::find(close, end, "{");
  while (body < end && is_among(body[-1], "interface struct")) body = std::find(body + 1, end, "{");
  const auto stop = closer(body, end);
  Method method{token[1], spelled({std::min(close + 1, body), body}), go_parameters(open, close),
                true, called_in(body, stop)};
  if (method.result.starts_with('(')) {  // it has a name
    const std::vector<Parameter> results = go_parameters(close + 1, closer(close + 1, end));
    if (results.size() == 1) method.result = results[0].type;
  }
  if (!receiver.empty()) {
    method.name[0] = static_cast<char>(std::tolower(method.name[0]));  // as the examples call it
    found.find_or_add(receiver).methods.push_back(method);
  } else if (method.name == "main") {
    found.has_main = true;
  } else if (method.name != "init") {
    Class& functions = found.find_or_add("Solution");
    functions.implied = true;
    method.is_public = method.name != "Constructor";
    functions.methods.push_back(method);
  }
  return stop;
}

}  // namespace

Declarations declared_in_go(const std::string& source) {
  const Strings tokens = padded_tokens(code_only(source, Syntax::go));
  const auto end = tokens.end() - kPadding;
  Declarations found{.classes = {}, .aliases = {}, .syntax = Syntax::go};
  for (auto token = tokens.begin() + kPadding; token < end; ++token) {
    if (*token == "func") {
      token = read_go_function(token, end, found);
    } else if (is_among(*token, "( [ {")) {
      const auto close = closer(token, end);
      for (auto name = token + 1; name < close && is_among(token[-1], "var const type"); ++name) {
        if (is_among(*name, "( [ {")) name = closer(name, close);
        if (is_word(*name) && name[1] != "." && !is_among(name[-1], "* ] ."))
          found.others.push_back(*name);
      }
      token = close;
    } else if (token[-1] == "type") {
      found.find_or_add(*token);
    } else if (is_among(token[-1], "var const ,") && token[1] != ".") {
      found.others.push_back(*token);
    }
  }
  return found;
}

}  // namespace judge::leetcode

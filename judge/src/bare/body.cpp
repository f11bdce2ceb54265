#include "bare/body.hpp"

#include "adapter/tokens.hpp"
#include "base/strings.hpp"

namespace judge::bare {

using leetcode::kPadding;
using leetcode::Token;

Body::Body(const Strings& tokens) : tokens_(kPadding, ";") {
  append(tokens_, tokens);
  append(tokens_, Strings(kPadding, ";"));
}

template <class Test>
bool Body::anywhere(const std::string& name, Test test) const {
  for (auto token = tokens_.begin() + kPadding; token < tokens_.end() - kPadding; ++token) {
    if (*token == name && token[-1] != "." && test(token)) return true;
  }
  return false;
}

// `text.find(pattern)` and `std::search(...)` are no calls of the source's own functions.
bool Body::calls(const std::string& name, const std::string& owner) const {
  for (auto token = tokens_.begin() + kPadding; token < tokens_.end() - kPadding; ++token) {
    if (*token != name || token[1] != "(" || is_among(token[-1], "def function")) continue;
    const std::string& object = token[-1] == "." ? token[-2] : token[-3];
    const bool member = token[-1] == "." || is_among(token[-2] + token[-1], ":: ->");
    if (!member || object == owner || is_among(object, "this self cls")) return true;
  }
  return false;
}

bool Body::assigns_item(const std::string& name) const {
  const auto end = tokens_.end() - kPadding;
  return anywhere(name, [&](Token token) {
    const auto close = leetcode::closer(token + 1, end);
    return token[1] == "[" && close[1] == "=" && close[2] != "=";
  });
}

bool Body::assigns_item(const std::string& name, const std::string& index) const {
  return anywhere(name, [&](Token token) {
    return token[1] + token[2] + token[3] + token[4] == "[" + index + "]=";
  });
}

bool Body::appends_to(const std::string& name) const {
  return anywhere(name, [](Token token) {
    return token[1] == "." && is_among(token[2], "append push push_back emplace_back add");
  });
}

bool Body::asks_length(const std::string& name) const {
  return anywhere(name, [](Token token) {
    return token[-2] + token[-1] == "len(" || is_among(token[1] + token[2], ".length .size");
  });
}

bool Body::uses_as_sequence(const std::string& name) const {
  return asks_length(name) || anywhere(name, [](Token token) {
           return is_among(token[1], "[ .") || is_among(token[-1], "in of") ||
                  token[-2] == "enumerate";
         });
}

bool Body::uses_as_number(const std::string& name) const {
  return anywhere(name, [](Token token) {
    return is_among(token[-1], "< > - *") || is_among(token[1], "< > - * %") ||
           is_among(token[-2] + token[-1], "<= >= range( Array(") || token[-4] == "range";
  });
}

}  // namespace judge::bare

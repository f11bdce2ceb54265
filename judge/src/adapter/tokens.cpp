#include "adapter/tokens.hpp"

#include <algorithm>

#include "base/strings.hpp"

namespace judge::leetcode {

Strings padded_tokens(std::string_view code) {
  Strings tokens(kPadding, ";");
  append(tokens, tokens_of(code));
  append(tokens, Strings(2 * kPadding, ";"));
  return tokens;
}

Token closer(Token open, Token end) {
  for (int depth = 0; open != end; ++open) {
    depth += is_among(*open, "( [ {") - is_among(*open, ") ] }");
    if (depth == 0) break;
  }
  return open;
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

}  // namespace judge::leetcode

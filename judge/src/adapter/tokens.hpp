// What the readers of C++ and of JavaScript share.
#pragma once
#include "adapter/declarations.hpp"

namespace judge::leetcode {

using Token = Strings::const_iterator;
constexpr long kPadding = 4;  // tokens at each end, so that a neighbour can always be looked at

Strings padded_tokens(std::string_view code);
// The bracket that closes the one at `open`, or `end`.
Token closer(Token open, Token end);
// The runs of tokens between the commas that are in no brackets.
std::vector<Strings> between_commas(const Strings& tokens);
std::string spelled(const Strings& tokens);

}  // namespace judge::leetcode

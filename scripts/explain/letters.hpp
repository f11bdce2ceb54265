#pragma once
#include <string>
#include <vector>

namespace explain {

constexpr size_t kLongestText = 2000, kLongestPattern = 200;  // in code points

struct Letter {
  int point;
  std::string glyph;  // always visible, and safe to print
  int width;          // of the glyph, in terminal columns
};
using Word = std::vector<Letter>;

// Throws if `bytes` is not UTF-8 or is too long. `what` names it in the message.
Word decode(const std::string& bytes, const std::string& what, size_t longest);

// Whether it has quotation marks at both ends, as a word that is pasted from a question does.
bool in_quotes(const Word& word);

// The glyphs of word[0, size) in quotes, with the middle left out if there are many.
// If it `counts` the letters that it leaves out, a long prefix and its border can be told apart.
std::string quoted(const Word& word, int size, bool counts = true);

}  // namespace explain

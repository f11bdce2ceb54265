// The first step in reading examples: each line, or each part of one, is given a role.
#pragma once
#include "leetcode/literals.hpp"

namespace judge::leetcode {

enum class Part {
  // The labels. Literals belong under the first four.
  input,
  output,
  expected,
  own_answer,  // what the user's solution gave, in an editor plug-in's panel
  heading,
  tab,
  explanation,
  prose,
  // These two are in no finished piece.
  testcase,  // `input` if values follow it
  ignored,   // a button or an image, which may stand anywhere
  // What stands between labels.
  values,
  text
};

struct Piece {
  Part part;
  size_t line;               // from 1
  bool starts_line;          // no other piece ends on that line before it
  bool after_blank;          // line
  std::string_view from;     // the rest of the file
  std::string_view own{};    // this piece alone
  Literals values{};         // in a text, those that it starts with
  std::string_view fault{};  // in a text, the rest of the file from where values end
};

std::vector<Piece> pieces_of(std::string_view text);

// Where a label such as `Input:`, `**Input 2**:` or `<b>Input</b>:` starts, or npos.
size_t find_input_label(std::string_view text, size_t from = 0);

// `text` without the number of a list's item, such as `2.`, if more follows that on its line.
std::string_view after_item_number(std::string_view text);

}  // namespace judge::leetcode

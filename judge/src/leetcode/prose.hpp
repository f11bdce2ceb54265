// Tells a case with no labels, or with damaged ones, from the prose around a statement's examples.
#pragma once
#include "leetcode/examples.hpp"
#include "leetcode/pieces.hpp"

namespace judge::leetcode {

// Whether the line that `text` starts with should not be skipped. An explanation may show values,
// so there it must look like a whole example, with the names of `arguments`.
bool looks_like_values(std::string_view text, bool in_explanation, const Literals& arguments);

// Whether lines of nothing but values start at `piece`, and hold the arguments and the answer of
// examples that are like `model`.
bool starts_bare_example(const Piece& piece, const Piece& before, const Example& model);

// The lines that no example includes.
class Unread {
 public:
  void add(const Piece& piece) { lines_.push_back(piece); }
  // Those that could hold a case, such as "lines 5 to 8, 12". Empty if there are none.
  std::string named(const std::vector<Example>& examples) const;

 private:
  std::vector<Piece> lines_;
};

}  // namespace judge::leetcode

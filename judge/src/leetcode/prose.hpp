// Tells a case with no labels, or with damaged ones, from the prose around a statement's examples.
#pragma once
#include "leetcode/examples.hpp"
#include "leetcode/pieces.hpp"

namespace judge::leetcode {

// Whether the line that `text` starts with should not be skipped. An explanation may show values,
// so there it must look like a whole example, with the names of `arguments`.
bool looks_like_values(std::string_view text, bool in_explanation, const Literals& arguments);

enum class Place {
  statement,         // above the first example, or under a label such as `Constraints:`
  explanation,       // its first line
  more_explanation,  // up to the first empty line
  after_example,     // under no label
};

// The lines that no example includes.
class Unread {
 public:
  void add(const Piece& piece, Place place) { lines_.emplace_back(piece, place); }
  // Those that could hold a case, such as "lines 5 to 8, 12". Empty if there are none.
  std::string named(const std::vector<Example>& examples) const;

 private:
  std::vector<std::pair<Piece, Place>> lines_;
};

}  // namespace judge::leetcode

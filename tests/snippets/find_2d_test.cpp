#include "find_2d.hpp"

#include "naive.hpp"
#include "property.hpp"

namespace {

using Grid = std::vector<Word>;
using Corners = std::vector<std::pair<int, int>>;

// Whole rows, of which each starts `shift` letters after the one above.
Grid folded(const Word& word, size_t width, size_t shift) {
  Grid rows;
  for (size_t at = 0; at + width <= word.size(); at += shift)
    rows.push_back(word.substr(at, width));
  return rows;
}

Corners corners_of(const Grid& grid, const Grid& pattern) {
  Corners corners;
  for (size_t top = 0; top + pattern.size() <= grid.size(); ++top) {
    for (const int left : naive::starts(grid[top], pattern[0])) {
      size_t k = 0;
      while (k < pattern.size() && grid[top + k].substr(left).starts_with(pattern[k])) ++k;
      if (k == pattern.size()) corners.emplace_back(top, left);
    }
  }
  return corners;
}

std::vector<std::vector<long long>> wide_rows(const Grid& grid) {
  std::vector<std::vector<long long>> rows;
  rows.reserve(grid.size());
  for (const Word& row : grid) rows.push_back(wide(row));
  return rows;
}

}  // namespace

TEST(Find2d, FindsEveryCornerRowByRow) {
  for_all_pairs([](const Word& long_text, const Word& long_pattern) {
    const Word text = long_text.substr(0, 40), word = long_pattern.substr(0, 14);
    // One column, one row, and rows that overlap in the word, which gives many matches.
    for (const size_t width : {size_t{1}, word.size(), word.size() / 2, word.size() / 3}) {
      if (width == 0 || width > word.size()) continue;
      const size_t shift = 1 + width % 3 / 2;
      const Grid pattern = folded(word, width, shift),
                 grid = folded(text, std::min(text.size(), 4 * width - 3), shift);
      const Corners expected = corners_of(grid, pattern);
      SAME(kmp::find_2d(grid, pattern), expected);
      if (shift == 2) SAME(kmp::find_2d(wide_rows(grid), wide_rows(pattern)), expected);
    }
  });
}

TEST(Find2d, APatternWithNoCellMatchesWhereverItFits) {
  EXPECT_EQ(kmp::find_2d({"a"}, {}), (Corners{{0, 0}, {0, 1}, {1, 0}, {1, 1}}));
  EXPECT_EQ(kmp::find_2d({"a"}, {""}), (Corners{{0, 0}, {0, 1}}));
  EXPECT_EQ(kmp::find_2d({}, {"a"}), Corners{});
}

TEST(Find2d, RowsOfDifferentLengthsAreRefused) {
  EXPECT_THROW(kmp::find_2d({"ab", "a"}, {"a"}), std::invalid_argument);
  EXPECT_THROW(kmp::find_2d({"ab", "ab"}, {"", "a"}), std::invalid_argument);
}

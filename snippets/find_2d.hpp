// Two-dimensional matching by Baker and Bird: the (row, column) of the top left
// corner of each match, row by row. Aho-Corasick finds the pattern's rows in
// each row of the grid, and KMP finds their sequence in each column.
//   kmp::find_2d({"aba", "bab", "aba"}, {"ab", "ba"})  ->  {{0, 0}, {1, 1}}
// A grid is a vector of strings or of vectors. Needs `<` and `==`. Rows of
// different lengths throw std::invalid_argument.
// Time O((n + m) log s) for n and m cells over s letters, after a sort of the
// pattern's rows. Memory O(m + columns + matches). A pattern with no cell
// matches wherever it fits.
// Verified: problems/find-2d.
#ifndef KMP_FIND_2D_HPP
#define KMP_FIND_2D_HPP
#include <string.h>
#include <algorithm>
#include <numeric>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace kmp {
#ifndef KMP_LENGTH_OF
#define KMP_LENGTH_OF
template <class Seq> int length_of(Seq& seq) { return (int)seq.size(); }
template <class Ch> int length_of(Ch* seq) {
  static_assert(
      std::is_same<const Ch, const char>::value,
      "kmp: pass a std::vector; an array's size is seldom its length");
  return (int)strlen((const char*)seq);
}
#endif

// The prefix function: at i, the length of the longest border of word[0..i].
template <class Word> std::vector<int> column_table(const Word& word) {
  int size = length_of(word);
  std::vector<int> table(size);
  for (int i = 1, matched = 0; i < size; ++i) {
    // word[0, matched) is the longest border of word[0, i)
    while (matched > 0 && !(word[i] == word[matched]))
      matched = table[matched - 1];
    if (word[i] == word[matched]) ++matched;
    table[i] = matched;
  }
  return table;
}

template <class Grid> int width_of(const Grid& grid) {
  for (const auto& cells : grid)
    if (cells.size() != grid[0].size())
      throw std::invalid_argument("kmp::find_2d: the rows differ in length");
  return grid.size() == 0 ? 0 : length_of(grid[0]);
}

// The Aho-Corasick automaton of rows of one length.
template <class Element> struct RowAutomaton {
  // A state's children are the states [first, last), sorted by their letters.
  struct State {
    int link, first, last;
  };
  std::vector<State> states{{0, 0, 0}};
  std::vector<Element> letters;  // at k, the one that leads to state k + 1
  std::vector<int> ends;         // the state of each row

  template <class Grid>
  explicit RowAutomaton(const Grid& rows) : ends(rows.size()) {
    std::vector<int> order(rows.size());
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(), [&](int i, int j) {
      return std::lexicographical_compare(rows[i].begin(), rows[i].end(),
                                          rows[j].begin(), rows[j].end());
    });
    // A column at a time, so every state that a link can lead to is complete.
    for (int column = 0, size = width_of(rows); column < size; ++column)
      for (int i : order) ends[i] = extend(ends[i], rows[i][column]);
  }

  int extend(int state, const Element& letter) {
    int added = length_of(states);
    if (states[state].last == 0)
      states[state].first = added;
    else if (letters.back() == letter)
      return added - 1;
    states.push_back({state == 0 ? 0 : step(states[state].link, letter), 0, 0});
    letters.push_back(letter);
    states[state].last = added + 1;
    return added;
  }

  template <class Any> int step(int state, const Any& letter) const {
    int target = move_on(state, letter);
    while (target == 0 && state > 0) {
      state = states[state].link;
      target = move_on(state, letter);
    }
    return target;
  }

  // The child with that letter, or 0.
  template <class Any> int move_on(int state, const Any& letter) const {
    int low = states[state].first, count = states[state].last - low;
    if (count == 0) return 0;
    while (count > 1) {
      // it can only be among the `count` children from `low`
      int half = count / 2;
      low += letter < letters[low + half - 1] ? 0 : half;
      count -= half;
    }
    return letters[low - 1] == letter ? low : 0;
  }
};

template <class Grid = std::vector<std::string>,
          class Pattern = std::vector<std::string>>
std::vector<std::pair<int, int>> find_2d(const Grid& grid,
                                         const Pattern& pattern) {
  int rows = length_of(grid), columns = width_of(grid);
  int height = length_of(pattern), width = width_of(pattern);
  std::vector<std::pair<int, int>> corners;
  if (width == 0) {
    for (int top = 0; top + height <= rows; ++top)
      for (int left = 0; left <= columns; ++left)
        corners.emplace_back(top, left);
    return corners;
  }
  using Element = typename std::decay<decltype(pattern[0][0])>::type;
  const RowAutomaton<Element> machine(pattern);
  const std::vector<int>& wanted = machine.ends;
  std::vector<int> table = column_table(wanted), matches(columns);
  for (int i = 0; i < rows; ++i) {
    for (int j = 0, state = 0; j < columns; ++j) {
      state = machine.step(state, grid[i][j]);
      // the pattern's rows [0, matched) end at grid[i - 1][j]
      int& matched = matches[j];
      while (matched > 0 && state != wanted[matched])
        matched = table[matched - 1];
      if (state == wanted[matched]) ++matched;
      if (matched == height) {
        corners.emplace_back(i + 1 - height, j + 1 - width);
        matched = table[height - 1];
      }
    }
  }
  return corners;
}
}  // namespace kmp
#endif

// Runs the real snippets on letters that record their comparisons.
#pragma once
#include <optional>

#include "letters.hpp"

namespace explain {

using Table = std::vector<int>;

enum class Snippet { brute_force, prefix, shifted, minus_one, nextval };

struct Method {
  const char* key;  // in JSON and the messages; with hyphens, on the command line
  Snippet snippet;
  int base;  // what positions and entries count from

  // Whether entry i is about the letters up to i, so that a mismatch at j reads entry j - 1.
  bool looks_back() const { return snippet == Snippet::prefix || snippet == Snippet::minus_one; }
};

// The textbook counts from 1, and is otherwise the shifted table and nextval.
constexpr Method kMethods[] = {
    {"prefix", Snippet::prefix, 0},          {"shifted", Snippet::shifted, 0},
    {"minus_one", Snippet::minus_one, 0},    {"nextval", Snippet::nextval, 0},
    {"textbook_next", Snippet::shifted, 1},  {"textbook_nextval", Snippet::nextval, 1},
    {"brute_force", Snippet::brute_force, 0}};
// Two tables of contest books, which are only checked. They are searched and built as their
// snippets'.
constexpr Method kShiftedFromZero{"shifted_from_zero", Snippet::shifted, 0},
    kNextvalMinusOne{"nextval_minus_one", Snippet::minus_one, 0};
const Method& method_called(const std::string& key);

Table table_of(const Method& method, const Word& pattern);

struct Row {
  std::string key;
  Table entries;
};
// Each method's table, then the slides.
std::vector<Row> tables(const Word& pattern);

// One position of the pattern under the text. All positions count from 0.
struct Alignment {
  enum class End { mismatch, match, text_ends };
  int start;    // in the text
  int known;    // letters taken as matched without comparing
  int matched;  // letters matched in the end, those included
  End end;
  int entry = -1;  // the index of the table entry that is used next, if any
  int kept = 0;    // the length of the border that stays matched
  std::string note{};

  int comparisons() const { return matched - known + (end == End::mismatch ? 1 : 0); }
};

struct Trace {
  std::vector<Alignment> alignments;
  std::vector<int> matches;
  int comparisons = 0;
};

Trace trace(const Method& method, const Word& text, const Word& pattern, bool all);

struct Comparison {
  int i, j;
  bool equal;
};
// What next_prefix compares: pattern[i] with pattern[j].
std::vector<Comparison> build_steps(const Word& pattern);

}  // namespace explain

#include "trace.hpp"

#include <algorithm>

#include "brute_force.hpp"
#include "messages.hpp"
#include "next_minus_one.hpp"
#include "next_prefix.hpp"
#include "next_shifted.hpp"
#include "nextval.hpp"

namespace explain {
namespace {

using Log = std::vector<Comparison>;
using End = Alignment::End;

// Every snippet has the text, or the later letter of the pattern, on the left of ==.
struct Spy {
  int point, index;
  Log* log;
  bool operator==(const Spy& other) const {
    // The prefix table's loop tests its last pair again, which a textbook does not count.
    const bool again =
        log && !log->empty() && log->back().i == index && log->back().j == other.index;
    if (log && !again) log->push_back({index, other.index, point == other.point});
    return point == other.point;
  }
};

// A negative `sentinel` is added at the end, and equals no letter.
std::vector<Spy> spies(const Word& word, Log* log, int sentinel = 0) {
  std::vector<Spy> list;
  for (const Letter& letter : word)
    list.push_back({letter.point, static_cast<int>(list.size()), log});
  if (sentinel < 0) list.push_back({sentinel, static_cast<int>(list.size()), log});
  return list;
}

struct Functions {
  Table (*build)(const std::vector<Spy>&);
  int (*find)(const std::vector<Spy>&, const std::vector<Spy>&);
};

Functions functions_of(Snippet snippet) {
  switch (snippet) {
    case Snippet::prefix:
      return {kmp::next_prefix, kmp::find_with_prefix};
    case Snippet::shifted:
      return {kmp::next_shifted, kmp::find_with_shifted};
    case Snippet::minus_one:
      return {kmp::next_minus_one, kmp::find_with_minus_one};
    case Snippet::nextval:
      return {kmp::nextval, kmp::find_with_nextval};
    default:
      return {[](const std::vector<Spy>&) { return Table(); }, kmp::brute_force_find};
  }
}

// Comparisons with the same i - j are one alignment. Those with a sentinel are no part of it.
std::vector<Alignment> group(const Log& log, int text_size, int pattern_size) {
  std::vector<Alignment> list;
  for (const auto& [i, j, equal] : log) {
    if (i == text_size || j == pattern_size) continue;
    if (list.empty() || list.back().start != i - j) list.push_back({i - j, j, j, End::text_ends});
    Alignment& alignment = list.back();
    if (equal) ++alignment.matched;
    alignment.end = !equal                              ? End::mismatch
                    : alignment.matched == pattern_size ? End::match
                                                        : End::text_ends;
  }
  return list;
}

// Says what the table made of this alignment, and fills in the entry and the border.
std::string consequence(const Method& method, const Table& table, const Word& pattern,
                        Alignment& alignment) {
  if (method.snippet == Snippet::brute_force) return say("start_again");

  alignment.entry = alignment.matched - (method.looks_back() ? 1 : 0);
  if (alignment.entry < 0) return say("nothing_matched");
  const int value = table[alignment.entry],
            border = value + (method.snippet == Snippet::minus_one ? 1 : 0);
  alignment.kept = std::max(border, 0);
  return say("slide", say(method.key), alignment.entry + method.base, value + method.base,
             border < 0    ? say("move_on")
             : border == 0 ? say("keep_nothing")
                           : say("keep", quoted(pattern, border, false)),
             alignment.matched - border);
}

}  // namespace

const Method& method_called(const std::string& key) {
  return *std::find_if(std::begin(kMethods), std::end(kMethods),
                       [&](const Method& each) { return each.key == key; });
}

Table table_of(const Method& method, const Word& pattern) {
  Table entries = functions_of(method.snippet).build(spies(pattern, nullptr));
  for (int& entry : entries) entry += method.base;
  return entries;
}

std::vector<Row> tables(const Word& pattern) {
  std::vector<Row> rows, slides;
  for (const Method& method : kMethods) {
    if (method.snippet == Snippet::brute_force) continue;
    rows.push_back({method.key, table_of(method, pattern)});
    if (method.base == 0) continue;
    Table moves;
    for (const int entry : rows.back().entries)
      moves.push_back(static_cast<int>(moves.size()) + 1 - entry);
    slides.push_back({method.snippet == Snippet::shifted ? "slide_next" : "slide_nextval", moves});
  }
  rows.insert(rows.end(), slides.begin(), slides.end());
  return rows;
}

Trace trace(const Method& method, const Word& text, const Word& pattern, bool all) {
  // The snippets stop at the first match. With a last letter that matches nothing they go on, and
  // each whole match is a mismatch at that letter.
  Log log;
  const std::vector<Spy> wanted = spies(pattern, nullptr, all ? -1 : 0);
  const Functions functions = functions_of(method.snippet);
  const int first = functions.find(spies(text, &log, all ? -2 : 0), wanted),
            size = static_cast<int>(pattern.size());
  Trace result{group(log, static_cast<int>(text.size()), size), {}, 0};
  if (first >= 0) result.matches.push_back(first);
  for (const Comparison& comparison : log) {
    if (comparison.j == size) result.matches.push_back(comparison.i - size);
  }
  const Table table = functions.build(wanted);
  for (Alignment& alignment : result.alignments) {
    result.comparisons += alignment.comparisons();
    const int i = alignment.start + alignment.matched;
    if (alignment.end == End::mismatch) {
      const int j = alignment.matched - (method.snippet == Snippet::minus_one ? 1 : 0);
      alignment.note = say("mismatch_at", i + method.base, j + method.base, text[i].glyph,
                           pattern[alignment.matched].glyph);
    } else {
      alignment.note = alignment.end == End::match ? say("match_at", alignment.start + method.base,
                                                         method.base ? say("from_one") : "")
                                                   : say("text_ends");
    }
    if (alignment.end == End::mismatch || (all && alignment.end == End::match)) {
      alignment.note += consequence(method, table, pattern, alignment);
    }
  }
  return result;
}

std::vector<Comparison> build_steps(const Word& pattern) {
  Log log;
  kmp::next_prefix(spies(pattern, &log));
  return log;
}

}  // namespace explain

// The format of each shipped problem's input, down to the spaces.
#pragma once
#include "../../problems/hashing.hpp"
#include "reader.hpp"

namespace limits {

using Rule = std::function<void(Reader&)>;

inline Rule one_word(int most, Letters letters = lower) {
  return [=](Reader& in) { in.word("the word", 1, most, letters); };
}

inline Rule two_words(int most, Letters letters = lower) {
  return [=](Reader& in) {
    for (const char* name : {"the text", "the pattern"}) in.word(name, 1, most, letters);
  };
}

inline Rule one_string(int least, int most) {
  return [=](Reader& in) { in.quoted("the word", least, most); };
}

inline Rule two_strings(int most) {
  return [=](Reader& in) {
    for (const char* name : {"the first word", "the second word"}) in.quoted(name, 1, most);
  };
}

inline void sized_words(Reader& in) {
  const long long m = in.number("m", 1, 100000);
  in.word("the pattern", m, m, alphanumeric);
  const long long n = in.number("n", 1, 1000000);
  in.word("the text", n, n, alphanumeric);
}

inline void counted_strings(Reader& in) {
  in.number("n", 1, 1000);
  in.word("the pattern", 1, 100, upper);
}

// Returns whether they all differ.
inline bool many_words(Reader& in, int most_words, int most_letters) {
  const long long count = in.number("the number of words", 1, most_words);
  std::unordered_set<std::string> seen;
  size_t letters = 0;
  for (long long i = 0; i < count; ++i)
    letters += seen.insert(in.word("a word", 1, most_letters)).first->size();
  in.within("the words' total length", static_cast<long long>(letters), 1, most_letters);
  return static_cast<long long>(seen.size()) == count;
}

inline void many_patterns(Reader& in) {
  in.word("the text", 1, 100000);
  many_words(in, 500000, 500000);
}

inline void dictionary(Reader& in) {
  in.word("the text", 1, 5000);
  require(many_words(in, 100000, 1000000), "a word repeats");
}

inline void appended_words(Reader& in) {
  in.word("s", 1, 1000000);
  for (long long count = in.number("q", 1, 100000); count > 0; --count) in.word("t", 1, 10);
}

inline void substring_number(Reader& in) {
  const auto size = static_cast<long long>(in.word("the word", 1, 100000).size());
  const long long k = in.number("k", 1, size * (size + 1) / 2);
  in.within("k, in the longest word,", k, 1, 100000LL * 100001 / 2);
}

// From `least` to `size`, which is itself at most `most`.
inline long long position(Reader& in, const char* name, long long least, long long size, int most,
                          const char* then) {
  const long long value = in.number(name, 1, most, then);
  require(value >= least && value <= size, "a position is out of range");
  return value;
}

inline void palindrome_queries(Reader& in) {
  const int most = 200000;
  const long long size = in.number("n", 1, most, " "), count = in.number("m", 1, most);
  in.word("the word", size, size);
  for (long long i = 0; i < count; ++i) {
    if (in.number("the kind of operation", 1, 2, " ") == 1) {
      position(in, "k", 1, size, most, " ");
      in.word("x", 1, 1);
    } else {
      position(in, "b", position(in, "a", 1, size, most, " "), size, most, "\n");
    }
  }
}

inline void number_lists(Reader& in) {
  for (long long tests = in.number("the number of tests", 1, kUnbounded); tests > 0; --tests) {
    const long long n = in.number("N", 1, 1000000, " "), m = in.number("M", 1, 10000);
    in.values("a value of the text", n, -1000000, 1000000);
    in.values("a value of the pattern", m, -1000000, 1000000);
  }
}

inline void cloth(Reader& in) {
  while (!in.takes("#\n")) {
    require(in.word("the text", 1, 1000, visible, " ") != "#", "a text is the sign of the end");
    in.word("the pattern", 1, 1000, visible);
  }
}

inline void clocks(Reader& in) {
  const long long hands = in.number("n", 2, 200000);
  for (const char* name : {"an angle of the first clock", "an angle of the second clock"})
    in.distinct(name, hands, 0, 359999);
}

inline void pairs_of_lines(Reader& in) {
  require(in.rest.size() <= 5000000, "the input is over 5 MB");
  while (!in.rest.empty()) {
    for (const char* name : {"the pattern", "the text"}) in.word(name, 1, 4999997, printable);
  }
}

inline void stream(Reader& in) {
  int calls = 0, count = 0;
  for (in.expect("[\"StreamChecker\""); in.takes(",\"query\"");) ++calls;
  in.expect("]\n[[[");
  for (; count == 0 || in.takes(","); ++count) in.quoted("a word", 1, 200, "\"");
  in.within("the number of calls", calls, 1, 40000);
  in.within("the number of words", count, 1, 2000);
  for (in.expect("]]"); calls > 0; --calls) {
    in.expect(",[");
    in.quoted("a query", 1, 1, "\"]");
  }
  in.expect("]\n");
}

inline void tree(Reader& in, const char* size, const char* value, int most) {
  in.expect("[");
  int nodes = 0, items = 0;
  do {
    require(++items <= 2 * nodes + 1, "a node has no parent");
    if (in.takes("null")) continue;
    in.value(value, -10000, 10000, "");
    ++nodes;
  } while (in.takes(","));
  in.expect("]\n");
  in.within(size, nodes, 1, most);
}

inline void trees(Reader& in) {
  tree(in, "the size of root", "a value of root", 2000);
  tree(in, "the size of subRoot", "a value of subRoot", 1000);
}

// Returns the text and the pattern.
inline std::pair<std::string, std::string> no_longer_pattern(Reader& in, int most,
                                                             Letters letters) {
  const std::string text = in.word("the text", 1, most, letters),
                    pattern = in.word("the pattern", 1, most, letters);
  require(pattern.size() <= text.size(), "the pattern is longer than the text");
  return {text, pattern};
}

inline void wildcards(Reader& in) { no_longer_pattern(in, 524288, wild); }

inline void censored(Reader& in) {
  const auto [text, word] = no_longer_pattern(in, 1000000, lower);
  const Hashed pattern(word);
  Hashed kept;
  for (const char letter : text) {
    kept.push(letter);
    const int size = pattern.size(), start = kept.size() - size;
    if (start >= 0 && kept.piece(start, size) == pattern.piece(0, size)) kept.truncate(start);
  }
  require(kept.size() > 0, "nothing is left");
}

inline void prefix_pairs(Reader& in) {
  const auto size = static_cast<long long>(in.word("the word", 1, 1000000).size());
  for (long long count = in.number("the number of pairs", 1, 100000); count > 0; --count) {
    position(in, "p", 1, size, 1000000, " ");
    position(in, "q", 1, size, 1000000, "\n");
  }
}

inline void typewriter(Reader& in) {
  long long typed = 0, words = 0;
  for (const char key : in.word("the keys", 2, 100000, is_key)) {
    require(typed > 0 || lower(key), "an empty word is printed or shortened");
    typed += key == 'B' ? -1 : lower(key);
    words += key == 'P';
  }
  for (long long count = in.number("m", 1, 100000); count > 0; --count) {
    position(in, "x", 1, words, 99999, " ");
    position(in, "y", 1, words, 99999, "\n");
  }
}

inline void substrings(Reader& in) {
  const int most = 200000;
  const auto size = static_cast<long long>(in.word("the word", 1, most).size());
  for (long long count = in.number("q", 1, most); count > 0; --count)
    position(in, "r", position(in, "l", 1, size, most, " "), size, most, "\n");
}

inline void grid(Reader& in, const char* rows, const char* columns, const char* row) {
  const long long height = in.number(rows, 1, 1000, " "), width = in.number(columns, 1, 1000);
  for (long long i = 0; i < height; ++i) in.word(row, width, width);
}

inline void grids(Reader& in) {
  grid(in, "the grid's height", "the grid's width", "a row of the grid");
  grid(in, "the pattern's height", "the pattern's width", "a row of the pattern");
}

inline void deque_operations(Reader& in) {
  for (long long count = in.number("Q", 1, 500000), size = 0; count > 0; --count) {
    const bool adds = in.number("the kind of operation", 0, 3, "") < 2;
    in.expect(adds ? " " : "\n");
    if (adds) in.word("c", 1, 1);
    size += adds ? 1 : -1;
    require(size >= 0, "an empty word is shortened");
  }
}

inline void lcs_queries(Reader& in) {
  long long count = in.number("Q", 1, 500000);
  const size_t one = in.word("S", 1, 1000).size(), other = in.word("T", 1, 1000).size();
  for (; count > 0; --count) {
    const size_t a = in.number("a", 0, 1000, " "), b = in.number("b", 0, 1000, " "),
                 c = in.number("c", 0, 1000);
    require(a <= one && b <= c && c <= other, "a position is out of range");
  }
}

inline void tables(Reader& in) {
  for (long long count = in.number("T", 1, 1000); count > 0; --count) in.word("a pattern", 1, 250);
}

inline void shapes(Reader& in) {
  const long long n = in.number("n", 1, 200000, " "), m = position(in, "m", 1, n, 200000, "\n");
  in.distinct("a number of the text", n, 1, 1000000000);
  in.distinct("a number of the pattern", m, 1, 1000000000);
}

}  // namespace limits

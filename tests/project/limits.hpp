// What each shipped problem's own judge promises about an input, down to the spaces.
#pragma once
#include <bits/stdc++.h>

#include "../../problems/hashing.hpp"

namespace limits {

inline void require(bool holds, const char* rule) {
  if (!holds) throw std::invalid_argument(rule);
}

using Letters = bool (*)(char);
inline bool lower(char c) { return c >= 'a' && c <= 'z'; }
inline bool upper(char c) { return c >= 'A' && c <= 'Z'; }
inline bool visible(char c) { return c > ' ' && c <= '~'; }
inline bool printable(char c) { return c >= ' ' && c <= '~'; }
inline bool wild(char c) { return lower(c) || c == '*'; }

// Each method takes the text that must follow its item.
struct Reader {
  bool takes(std::string_view text) {
    if (rest.substr(0, text.size()) != text) return false;
    rest.remove_prefix(text.size());
    return true;
  }
  void expect(std::string_view text) { require(takes(text), "a letter or a separator is wrong"); }

  std::string word(size_t least, size_t most, Letters letters = lower, const char* then = "\n") {
    std::string found(rest.begin(), std::find_if_not(rest.begin(), rest.end(), letters));
    rest.remove_prefix(found.size());
    expect(then);
    require(found.size() >= least && found.size() <= most, "a word's length is out of range");
    return found;
  }
  void quoted(size_t least, size_t most, const char* then = "\"\n") {
    expect("\"");
    word(least, most, lower, then);
  }

  template <class Number>
  Number number(int least, Number most, const char* then = "\n") {
    Number value = 0;
    const auto [stop, error] = std::from_chars(rest.begin(), rest.end(), value);
    require(error == std::errc() && value >= least && value <= most, "a number is out of range");
    rest.remove_prefix(stop - rest.begin());
    expect(then);
    return value;
  }
  std::vector<int> numbers(int count, int least, int most) {
    std::vector<int> values(count);
    for (int i = 0; i < count; ++i) values[i] = number(least, most, i + 1 < count ? " " : "\n");
    return values;
  }
  void distinct(int count, int least, int most) {
    std::vector<int> values = numbers(count, least, most);
    std::sort(values.begin(), values.end());
    require(std::adjacent_find(values.begin(), values.end()) == values.end(), "a number repeats");
  }

  void tree(int most) {
    expect("[");
    int nodes = 0, items = 0;
    do {
      require(++items <= 2 * nodes + 1, "a node has no parent");
      if (takes("null")) continue;
      number(-10000, 10000, "");
      ++nodes;
    } while (takes(","));
    expect("]\n");
    require(nodes >= 1 && nodes <= most, "a tree's size is out of range");
  }

  std::string_view rest;
};

using Rule = std::function<void(Reader&)>;

inline Rule words(int count, size_t most, Letters letters = lower) {
  return [=](Reader& in) {
    for (int i = 0; i < count; ++i) in.word(1, most, letters);
  };
}

inline Rule strings(int count, size_t least, size_t most) {
  return [=](Reader& in) {
    for (int i = 0; i < count; ++i) in.quoted(least, most);
  };
}

inline void counted_strings(Reader& in) {
  in.number(1, 1000);
  in.word(1, 100, upper);
}

inline void many_patterns(Reader& in) {
  in.word(1, 100000);
  size_t left = 500000;
  for (int count = in.number(1, 500000); count > 0; --count) left -= in.word(1, left).size();
}

inline void appended_words(Reader& in) {
  in.word(1, 1000000);
  words(in.number(1, 100000), 10)(in);
}

inline void dictionary(Reader& in) {
  in.word(1, 5000);
  std::set<std::string> seen;
  size_t left = 1000000;
  for (int count = in.number(1, 100000); count > 0; --count) {
    const auto [word, is_new] = seen.insert(in.word(1, left));
    require(is_new, "a word repeats");
    left -= word->size();
  }
}

inline void substring_number(Reader& in) {
  const auto size = static_cast<long long>(in.word(1, 100000).size());
  in.number(1, size * (size + 1) / 2);
}

inline void palindrome_queries(Reader& in) {
  const int size = in.number(1, 200000, " "), count = in.number(1, 200000);
  in.word(size, size);
  for (int i = 0; i < count; ++i) {
    const int kind = in.number(1, 2, " "), from = in.number(1, size, " ");
    kind == 1 ? void(in.word(1, 1)) : void(in.number(from, size));
  }
}

inline void number_lists(Reader& in) {
  for (int tests = in.number(1, INT_MAX); tests > 0; --tests) {
    const int n = in.number(1, 1000000, " "), m = in.number(1, 10000);
    in.numbers(n, -1000000, 1000000);
    in.numbers(m, -1000000, 1000000);
  }
}

inline void cloth(Reader& in) {
  while (!in.takes("#\n")) {
    require(in.word(1, 1000, visible, " ") != "#", "a text is the sign of the end");
    in.word(1, 1000, visible);
  }
}

inline void clocks(Reader& in) {
  const int hands = in.number(2, 200000);
  in.distinct(hands, 0, 359999);
  in.distinct(hands, 0, 359999);
}

inline void pairs_of_lines(Reader& in) {
  require(in.rest.size() <= 5000000, "the input is over 5 MB");
  while (!in.rest.empty()) words(2, 5000000, printable)(in);
}

inline void stream(Reader& in) {
  int calls = 0, count = 0;
  for (in.expect("[\"StreamChecker\""); in.takes(",\"query\"");) ++calls;
  in.expect("]\n[[[");
  for (; count == 0 || in.takes(","); ++count) in.quoted(1, 200, "\"");
  require(calls <= 40000 && count <= 2000, "there are too many calls or words");
  for (in.expect("]]"); calls > 0; --calls) {
    in.expect(",[");
    in.quoted(1, 1, "\"]");
  }
  in.expect("]\n");
}

inline void trees(Reader& in) {
  in.tree(2000);
  in.tree(1000);
}

inline void wildcards(Reader& in) { in.word(1, in.word(1, 524288, wild).size(), wild); }

inline void censored(Reader& in) {
  const std::string text = in.word(1, 1000000);
  const Hashed pattern(in.word(1, text.size()));
  Hashed kept;
  for (const char letter : text) {
    kept.push(letter);
    const int size = pattern.size(), start = kept.size() - size;
    if (start >= 0 && kept.piece(start, size) == pattern.piece(0, size)) kept.truncate(start);
  }
  require(kept.size() > 0, "nothing is left");
}

inline void prefix_pairs(Reader& in) {
  const size_t size = in.word(1, 1000000).size();
  for (int count = in.number(1, 100000); count > 0; --count)
    in.numbers(2, 1, static_cast<int>(size));
}

inline void tables(Reader& in) { words(in.number(1, 1000), 250)(in); }

inline void shapes(Reader& in) {
  const int n = in.number(1, 200000, " "), m = in.number(1, n);
  in.distinct(n, 1, 1000000000);
  in.distinct(m, 1, 1000000000);
}

inline const std::map<std::string, Rule> kRules{{"codeforces-1721e", appended_words},
                                                {"codeforces-432d", words(1, 100000, upper)},
                                                {"cses-1110", words(1, 1000000)},
                                                {"cses-1111", words(1, 1000000)},
                                                {"cses-1112", counted_strings},
                                                {"cses-1731", dictionary},
                                                {"cses-1732", words(1, 1000000)},
                                                {"cses-1733", words(1, 1000000)},
                                                {"cses-1753", words(2, 1000000)},
                                                {"cses-2103", many_patterns},
                                                {"cses-2104", many_patterns},
                                                {"cses-2105", words(1, 100000)},
                                                {"cses-2106", words(1, 100000)},
                                                {"cses-2109", substring_number},
                                                {"cses-2420", palindrome_queries},
                                                {"find-all", strings(2, 1, 10000)},
                                                {"hdu-1711", number_lists},
                                                {"hdu-2087", cloth},
                                                {"kattis-clockpictures", clocks},
                                                {"kattis-stringmatching", pairs_of_lines},
                                                {"leetcode-1032", stream},
                                                {"leetcode-214", strings(1, 0, 50000)},
                                                {"leetcode-28", strings(2, 1, 10000)},
                                                {"leetcode-459", strings(1, 1, 10000)},
                                                {"leetcode-572", trees},
                                                {"leetcode-686", strings(2, 1, 10000)},
                                                {"leetcode-796", strings(2, 1, 100)},
                                                {"librarychecker-eertree", words(1, 1000000)},
                                                {"librarychecker-lyndon", words(1, 500000)},
                                                {"librarychecker-runs", words(1, 200000)},
                                                {"librarychecker-suffixarray", words(1, 500000)},
                                                {"librarychecker-wildcard", wildcards},
                                                {"librarychecker-zalgorithm", words(1, 500000)},
                                                {"luogu-p3375", words(2, 1000000, upper)},
                                                {"luogu-p4824", censored},
                                                {"luogu-p5829", prefix_pairs},
                                                {"next-array", tables},
                                                {"same-shape", shapes}};

// Empty if the input is legal.
inline std::string fault_in(const std::string& problem, const std::string& input) {
  if (kRules.count(problem) == 0) return "tests/project/limits.hpp has no rule for this problem";
  Reader in{input};
  try {
    kRules.at(problem)(in);
    require(in.rest.empty(), "the input goes on after its end");
  } catch (const std::invalid_argument& fault) {
    return fault.what();
  }
  return "";
}

}  // namespace limits

// The small inputs that several problems share, and what a right KMP does on each.
#pragma once
#include "every.hpp"

namespace gen {

const char* const kSmallWords =
    "every word of up to 13 letters over a and b, or of up to 8 over a, b and c";

const char* const kSmallWordsAndHashes =
    "every word of up to 13 letters over a and b, or of up to 8 over a, b and c, and on words that "
    "attack hashes";

inline std::vector<std::string> small_words(size_t shortest) {
  std::vector<std::string> words = all_words(shortest, 13, "ab");
  for (const std::string& word : all_words(shortest, 8, "abc")) words.push_back(word);
  return words;
}

// Calls take(one, other) for all that have up to `most` letters together.
template <class Take>
void all_pairs(size_t most, const std::string& letters, const Take& take) {
  for (const std::string& one : all_words(1, most - 1, letters)) {
    for (const std::string& other : all_words(1, most - one.size(), letters)) take(one, other);
  }
}

// What happens while KMP reads letters, to build its table or to search.
struct Steps {
  bool falls_back = false, falls_back_twice = false;
  bool matches_after_falling = false, extends_shorter_border = false;

  // How many letters are matched after this one.
  size_t read(char letter, size_t matched, const std::string& pattern,
              const std::vector<size_t>& table) {
    int falls = 0;
    for (; matched > 0 && pattern[matched] != letter; ++falls) matched = table[matched - 1];
    const bool matches = pattern[matched] == letter;
    falls_back |= falls > 0;
    falls_back_twice |= falls > 1;
    matches_after_falling |= falls > 0 && matches;
    extends_shorter_border |= falls > 0 && matches && matched > 0;
    return matched + matches;
  }
};

// Also returns the prefix function.
inline std::vector<size_t> add_pattern_traits(SmallInputs& inputs, const std::string& pattern) {
  Steps steps;
  std::vector<size_t> table(1);
  for (size_t i = 1; i < pattern.size(); ++i)
    table.push_back(steps.read(pattern[i], table.back(), pattern, table));
  inputs.trait(pattern.size() == 1, "the pattern has one letter | 模式串只有一个字符");
  inputs.trait(table.back() > 0, "the whole pattern has a border | 整个模式串有非空的相等前后缀");
  inputs.trait(*std::max_element(table.begin(), table.end()) > 0,
               "the pattern's first letter occurs in it again | 模式串的首字符在其中再次出现");
  inputs.trait(steps.falls_back, "building the table must fall back | 求表时需要回退");
  inputs.trait(steps.falls_back_twice,
               "building the table must fall back twice at one letter | "
               "求表时需要在同一个字符处回退两次");
  inputs.trait(steps.matches_after_falling,
               "building the table must compare a letter again after falling back | "
               "求表时回退之后需要再比较同一个字符");
  inputs.trait(steps.extends_shorter_border,
               "building the table must fall back to a border that is not empty, and extend it | "
               "求表时需要回退到一个非空的相等前后缀，并把它延长");
  return table;
}

// Unless it `finds_all`, the search stops at its first match.
inline void add_search_traits(SmallInputs& inputs, const std::string& text,
                              const std::string& pattern, bool finds_all) {
  const std::vector<size_t> table = add_pattern_traits(inputs, pattern);
  const size_t first = text.find(pattern), none = std::string::npos;
  Steps steps;
  bool ends_last = false, overlaps = false;
  for (size_t i = 0, matched = 0; i < text.size(); ++i) {
    matched = steps.read(text[i], matched, pattern, table);
    if (matched < pattern.size()) continue;
    ends_last = i + 1 == text.size();
    if (!finds_all) break;
    overlaps |= text.find(pattern, i + 2 - matched) <= i;
    matched = table.back();
  }
  inputs.trait(steps.falls_back, "the search must fall back | 匹配时需要回退");
  inputs.trait(steps.falls_back_twice,
               "the search must fall back twice at one letter | 匹配时需要在同一个字符处回退两次");
  inputs.trait(steps.matches_after_falling,
               "the search must compare a letter again after falling back | "
               "匹配时回退之后需要再比较同一个字符");
  inputs.trait(steps.extends_shorter_border,
               "the search must fall back to a border that is not empty, and extend it | "
               "匹配时需要回退到一个非空的相等前后缀，并把它延长");
  inputs.trait(first == none, "the pattern does not occur | 模式串没有出现");
  inputs.trait(first == 0, "there is a match at index 0 | 下标 0 处有匹配");
  inputs.trait(first != none && first > 0,
               "the first match is after index 0 | 第一次匹配不在下标 0");
  inputs.trait(
      ends_last,
      "a match ends at the last letter of the text | 有一次匹配恰好结束于主串的最后一个字符");
  inputs.trait(first != text.rfind(pattern), "there are several matches | 有不止一次匹配");
  inputs.trait(overlaps, "two matches overlap | 有两次匹配互相重叠");
  inputs.trait(pattern.size() == text.size(),
               "the pattern is as long as the text | 模式串和主串一样长");
  inputs.trait(pattern.size() > text.size(),
               "the pattern is longer than the text | 模式串比主串长");
}

// For a whole program, each of whose inputs takes a process. `add` is given the list, a size, a
// text and a pattern.
template <class Add>
void print_smallest_searches(const std::string& letters, const Add& add) {
  const std::string bound = std::string("every text and pattern of up to 5 letters in all, over ") +
                            letters[0] + " and " + letters[1];
  SmallInputs inputs(bound.c_str());
  all_pairs(5, letters, [&](const std::string& text, const std::string& pattern) {
    add_search_traits(inputs, text, pattern, true);
    add(inputs, text.size() + pattern.size(), text, pattern);
  });
  inputs.print();
}

inline void print_small_searches(bool finds_all) {
  SmallInputs inputs(
      "every text and pattern of up to 10 letters in all, over a and b, and on others");
  const auto add = [&](const std::string& text, const std::string& pattern) {
    add_search_traits(inputs, text, pattern, finds_all);
    inputs.add(text.size() + pattern.size(), {in_quotes(text), in_quotes(pattern)});
  };
  all_pairs(10, "ab", add);
  all_pairs(6, "abc", add);
  // A wrong table shows only on longer inputs. As in Chow's W-method, these texts reach each state
  // of the pattern's automaton, take each transition, and then test which state that led to.
  for (const std::string& rest : all_words(0, 7, "ab")) {
    const std::string pattern = 'a' + rest;
    // If all these texts ended with the match, a hint would blame the last letter for any bug.
    const char* const tail = rest.size() == 7 && rest.back() == 'b' ? "c" : "";
    for (size_t state = 0; state < pattern.size() + finds_all; ++state) {
      for (size_t next = 0; next <= std::min(state + 1, pattern.size()); ++next) {
        for (const char letter : {'a', 'b'})
          add(pattern.substr(0, state) + letter + pattern.substr(next) + tail, pattern);
      }
    }
  }
  inputs.print();
}

}  // namespace gen

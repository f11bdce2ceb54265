// The generated cases that most problems share. The words are over the 26 letters from `first`.
#pragma once
#include "large.hpp"
#include "words.hpp"

namespace gen {

using Print = void (*)(std::initializer_list<std::string>);

inline std::string alphabet_from(char first) {
  std::string letters(26, ' ');
  std::iota(letters.begin(), letters.end(), first);
  return letters;
}

// aab, 150 times, and then a. If aa follows, every border of whole units fails, and the only one
// that goes on is the last before 0. So a table or a search that gives up early loses a letter.
inline std::string long_chain(char first) {
  return repeated(3 * 150 + 1, {first, first, static_cast<char>(first + 1)});
}

inline void hard_words(const Cases& cases, int size, char first, Print print) {
  const char two[] = {first, static_cast<char>(first + 1), '\0'};
  if (cases("one-letter")) print({std::string(size, first)});
  if (cases("near-miss")) print({all_but_one(size, size / 2 + 1, two)});
  if (cases("fibonacci")) print({fibonacci(size, two)});
  if (cases("periodic")) print({repeated(size, random_word(1000, two, 1))});
  if (cases("random")) print({random_word(size, alphabet_from(first), 2)});
  if (cases("long-chain")) print({long_chain(first) + first + first});
  if (cases("long-chain-twice")) print({long_chain(first) + long_chain(first)});
  // Read backwards, it falls back again and again to an entry that 8 bits cannot hold.
  if (cases("odd-letter-early")) print({all_but_one(1000, 300, two)});
  // Its halves, and it and its mirror image, have the same hash modulo 2^64.
  if (cases("thue-morse")) print({thue_morse(2048, two)});
}

// A text, then a pattern.
inline void hard_pairs(const Cases& cases, int size, char first, Print print) {
  const char two[] = {first, static_cast<char>(first + 1), '\0'};
  const std::string same(size, first), noise = random_word(size, two, 1);
  const int half = size / 2;
  if (cases("one-letter")) print({same, same.substr(half)});
  if (cases("near-miss")) print({same, all_but_one(half, half / 2, two)});
  if (cases("match-at-end"))
    print({all_but_one(size, size - 1, two), all_but_one(half, half - 1, two)});
  if (cases("fibonacci")) print({fibonacci(size + 7, two).substr(7), fibonacci(size / 10, two)});
  if (cases("random")) print({noise, noise.substr(half, 12)});
  const std::string chain = long_chain(first), unit = chain.substr(0, 3);
  if (cases("long-chain-in-search"))
    print({chain + chain + unit.substr(1), chain + unit.substr(1)});
  const std::string broken = chain + unit + static_cast<char>(first + 2);
  if (cases("long-chain-in-table")) print({chain + broken, broken});
  const char swapped[] = {two[1], two[0], '\0'};
  if (cases("same-hash")) print({thue_morse(2048, two), thue_morse(2048, swapped)});
  if (cases("both-longest"))
    print({random_word(size, alphabet_from(first), 2), random_word(size, alphabet_from(first), 2)});
}

// nested-1 to nested-`count`. Each gets a seed of its own, and a length for its word or pattern.
inline void short_cases(const Cases& cases, int count,
                        const std::function<void(Random&, int)>& print) {
  const int lengths[] = {7, 13, 21, 9, 34, 17, 5, 70};
  for (int i = 0; i < count; ++i) {
    Random random(i);
    if (cases(("nested-" + std::to_string(i + 1)).c_str())) print(random, lengths[i % 8]);
  }
}

// For a problem that has many tests in one input. `print` takes a text, then a pattern.
inline void many_searches(
    int count, int size, const std::string& letters, int matches,
    const std::function<void(const std::string&, const std::string&)>& print) {
  Random random(1);
  for (int i = 0; i < count; ++i) {
    const std::string pattern = nested_word(random, 1 + i % 80, letters);
    print(i % 7 == 0   ? any_letter(random, letters) + pattern
          : i % 7 == 1 ? hidden_match(random, pattern)
                       : tricky_text(random, pattern, size, letters, matches),
          pattern);
  }
}

}  // namespace gen

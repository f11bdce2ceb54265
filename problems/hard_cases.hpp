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

inline void hard_words(const Cases& cases, int size, char first, Print print) {
  const char two[] = {first, static_cast<char>(first + 1), '\0'};
  if (cases("one-letter")) print({std::string(size, first)});
  if (cases("near-miss")) print({all_but_one(size, size / 2 + 1, two)});
  if (cases("fibonacci")) print({fibonacci(size, two)});
  if (cases("periodic")) print({repeated(size, random_word(1000, two, 1))});
  if (cases("random")) print({random_word(size, alphabet_from(first), 2)});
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

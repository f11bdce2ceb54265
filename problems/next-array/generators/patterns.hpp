#pragma once
#include "words.hpp"

// The words over a, b and c have the numbers 1, 2, 3, ..., the shorter ones first.
inline std::string word_of(long long number) {
  std::string word;
  for (; number > 0; number = (number - 1) / 3) word.insert(0, 1, "abc"[(number - 1) % 3]);
  return word;
}

inline long long number_of(const std::string& word) {
  long long number = 0;
  for (const char letter : word) number = 3 * number + letter - 'a' + 1;
  return number;
}

// Every shape of up to 6 letters, and every one over two letters of up to 9.
inline std::vector<std::string> short_patterns() {
  std::vector<std::string> words;
  for (long long number = 1; word_of(number).size() <= 9; ++number) {
    const std::string word = word_of(number);
    const size_t third = word.find('c');
    if (word[0] == 'a' &&
        (third == std::string::npos || (word.size() <= 6 && word.find('b') < third)))
      words.push_back(word);
  }
  return words;
}

inline void print_patterns(const std::vector<std::string>& words) {
  std::cout << words.size() << '\n';
  for (const std::string& word : words) std::cout << word << '\n';
}

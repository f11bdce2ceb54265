#pragma once
#include <bits/stdc++.h>

// Prints one test. The letters a to h stand for numbers, of which three share their low byte.
inline void print_test(const std::string& text, const std::string& pattern) {
  const int values[] = {1, 257, -1000000, 1000000, 65537, 0, -1, -2};
  std::cout << text.size() << ' ' << pattern.size() << '\n';
  for (const std::string* word : {&text, &pattern}) {
    for (size_t i = 0; i < word->size(); ++i)
      std::cout << values[(*word)[i] - 'a'] << (i + 1 < word->size() ? ' ' : '\n');
  }
}

#pragma once
#include <bits/stdc++.h>

// Distinct numbers in the order of the letters. Equal letters rise from left to right.
inline void print_ranks(const std::string& word, int step) {
  std::vector<int> order(word.size()), ranks(word.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [&](int one, int other) { return word[one] < word[other]; });
  for (size_t k = 0; k < order.size(); ++k) ranks[order[k]] = 1 + static_cast<int>(k) * step;
  for (size_t i = 0; i < ranks.size(); ++i)
    std::cout << ranks[i] << (i + 1 < ranks.size() ? ' ' : '\n');
}

// A text, then a pattern, which is cut to the text's length.
inline void print_shapes(std::initializer_list<std::string> words) {
  const std::string &text = words.begin()[0], pattern = words.begin()[1].substr(0, text.size());
  std::cout << text.size() << ' ' << pattern.size() << '\n';
  print_ranks(text, text.size() > 1000 ? 5000 : 1);
  print_ranks(pattern, 1);
}

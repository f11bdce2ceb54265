#pragma once
#include <bits/stdc++.h>

// The keys that print these words, each by editing the one before it.
inline std::string keys_for(const std::vector<std::string>& words) {
  std::string keys, typed;
  for (const std::string& word : words) {
    size_t kept = 0;
    while (kept < word.size() && word[kept] == typed[kept]) ++kept;
    keys += std::string(typed.size() - kept, 'B') + word.substr(kept) + 'P';
    typed = word;
  }
  return keys;
}

inline void ask_every_pair(const std::vector<std::string>& words) {
  std::cout << keys_for(words) << '\n' << words.size() * words.size() << '\n';
  for (size_t x = 1; x <= words.size(); ++x) {
    for (size_t y = 1; y <= words.size(); ++y) std::cout << x << ' ' << y << '\n';
  }
}

#pragma once
#include <bits/stdc++.h>

inline void print_calls(const std::vector<std::string>& words, const std::string& stream) {
  std::cout << "[\"StreamChecker\"";
  for (size_t i = 0; i < stream.size(); ++i) std::cout << ",\"query\"";
  std::cout << "]\n[[[";
  for (size_t i = 0; i < words.size(); ++i) std::cout << (i ? ",\"" : "\"") << words[i] << '"';
  std::cout << "]]";
  for (const char letter : stream) std::cout << ",[\"" << letter << "\"]";
  std::cout << "]\n";
}

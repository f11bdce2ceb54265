#include <iostream>
#include <string>
#include <vector>

#include "aho_corasick.hpp"

// One automaton serves several lines, whose patterns may end inside each other.
void solve(const std::vector<std::string>& texts, const std::vector<std::string>& patterns) {
  const kmp::AhoCorasick<char> automaton(patterns);
  for (size_t line = 0; line < texts.size(); ++line) {
    const std::vector<std::vector<int>> starts = automaton.find_all(texts[line]);
    int count = 0, uncut = 0;
    for (const int start : starts[line]) {
      if (start < uncut) continue;
      ++count;
      uncut = start + static_cast<int>(patterns[line].size());
    }
    std::cout << count << '\n';
  }
}

int main() {
  std::ios::sync_with_stdio(false);
  std::vector<std::string> texts, patterns;
  for (std::string text, pattern; std::cin >> text && text != "#" && std::cin >> pattern;) {
    texts.push_back(text);
    patterns.push_back(pattern);
    if (texts.size() < 8) continue;
    solve(texts, patterns);
    texts.clear();
    patterns.clear();
  }
  solve(texts, patterns);
}

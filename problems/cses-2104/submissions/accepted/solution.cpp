#include <iostream>
#include <string>

#include "suffix_automaton.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  std::string text;
  int count = 0;
  std::cin >> text >> count;
  const kmp::SuffixAutomaton<char, 26> automaton(text);
  for (std::string pattern; count-- > 0 && std::cin >> pattern;) {
    const int state = automaton.find(pattern), size = static_cast<int>(pattern.size());
    std::cout << (state < 0 ? -1 : automaton.states[state].first_stop - size + 1) << '\n';
  }
}

#include <iostream>
#include <string>
#include <vector>

#include "matcher.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  std::string text, pattern;
  std::cin >> text >> pattern;
  kmp::Matcher<char> matcher(pattern);
  std::string kept;
  std::vector<kmp::Matcher<char>::State> states{matcher.state()};
  states.reserve(text.size() + 1);
  for (const char letter : text) {
    // states[k] is the state after kept[0, k)
    kept += letter;
    if (matcher.feed(letter)) {
      kept.resize(kept.size() - pattern.size());
      states.resize(kept.size() + 1);
      matcher.restore(states.back());
    } else {
      states.push_back(matcher.state());
    }
  }
  std::cout << kept << '\n';
}

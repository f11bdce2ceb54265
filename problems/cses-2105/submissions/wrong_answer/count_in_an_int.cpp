// Mistake: keeps the count in 32 bits.
#include <iostream>
#include <string>

#include "suffix_automaton.hpp"

int main() {
  std::string word;
  std::cin >> word;
  const int count = static_cast<int>(kmp::SuffixAutomaton<>(word).distinct);
  std::cout << count << '\n';
}

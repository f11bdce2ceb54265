#include <iostream>
#include <string>

#include "suffix_automaton.hpp"

int main() {
  std::string word;
  std::cin >> word;
  std::cout << kmp::SuffixAutomaton<char, 26>(word).distinct << '\n';
}

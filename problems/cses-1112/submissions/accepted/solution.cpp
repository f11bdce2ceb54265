#include <iostream>
#include <string>
#include <vector>

#include "automaton.hpp"

int main() {
  std::ios::sync_with_stdio(false);
  int length = 0;
  std::string pattern;
  std::cin >> length >> pattern;
  const auto moves = kmp::automaton(pattern, "ABCDEFGHIJKLMNOPQRSTUVWXYZ");
  const size_t matched = pattern.size();
  std::vector<long long> ways(matched + 1, 0);
  ways[0] = 1;
  for (int i = 0; i < length; ++i) {
    // ways[state] counts the strings of length i; those that have matched stay matched
    std::vector<long long> longer(matched + 1, 0);
    for (size_t state = 0; state <= matched; ++state) {
      for (int letter = 0; letter < 26; ++letter) {
        long long& target = longer[state == matched ? matched : moves[state][letter]];
        target = (target + ways[state]) % 1000000007;
      }
    }
    ways = longer;
  }
  std::cout << ways[matched] << '\n';
}

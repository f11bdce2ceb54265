#include <iostream>
#include <string>
#include <vector>

#include "suffix_automaton.hpp"

int main() {
  std::string word;
  long long k = 0;
  std::cin >> word >> k;
  const kmp::SuffixAutomaton<char, 26> automaton(word);
  const std::vector<int> order = automaton.order(), counts = automaton.occurrences();
  std::vector<long long> below(counts.begin(), counts.end());
  for (auto state = order.rbegin(); state != order.rend(); ++state) {
    for (const int target : automaton.states[*state].moves) {
      if (target > 0) below[*state] += below[target];
    }
  }
  for (int state = 0; k > 0; k -= counts[state]) {
    for (char letter = 'a'; letter <= 'z'; ++letter) {
      const int target = automaton.step(state, letter);
      if (target < 0) continue;
      if (k <= below[target]) {
        std::cout << letter;
        state = target;
        break;
      }
      k -= below[target];
    }
  }
  std::cout << '\n';
}

// Mistake: asks whether the state itself is a word, though a word may end at one of its links.
#include "aho_corasick.hpp"

class StreamChecker {
 public:
  StreamChecker(vector<string>& words) : automaton(words) {
    for (const string& word : words) {
      int end = 0;
      for (const char letter : word) end = automaton.step(end, letter);
      ends.insert(end);
    }
  }

  bool query(char letter) {
    state = automaton.step(state, letter);
    return ends.count(state) > 0;
  }

 private:
  kmp::AhoCorasick<> automaton;
  set<int> ends;
  int state = 0;
};

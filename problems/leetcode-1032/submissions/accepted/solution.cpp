#include "aho_corasick.hpp"

class StreamChecker {
 public:
  StreamChecker(vector<string>& words) : automaton(words) {}

  bool query(char letter) {
    state = automaton.step(state, letter);
    return automaton.at_match(state);
  }

 private:
  kmp::AhoCorasick<> automaton;
  int state = 0;
};

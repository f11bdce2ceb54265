// Mistake: a word with no border has period n, which divides n.
#include "next_prefix.hpp"

class Solution {
 public:
  bool repeatedSubstringPattern(string s) {
    return s.size() % (s.size() - kmp::next_prefix(s).back()) == 0;
  }
};

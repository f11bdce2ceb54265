// Mistake: the border may cross from one half into the other.
#include "next_prefix.hpp"

class Solution {
 public:
  string shortestPalindrome(string s) {
    if (s.empty()) return s;
    const string reversed(s.rbegin(), s.rend());
    const size_t border = kmp::next_prefix(s + reversed).back();
    return reversed.substr(0, s.size() - min(border, s.size())) + s;
  }
};

#include "matcher.hpp"

class Solution {
 public:
  string shortestPalindrome(string s) {
    const string reversed(s.rbegin(), s.rend());
    kmp::Matcher<char> matcher(s);
    for (const char letter : reversed) matcher.feed(letter);
    return reversed.substr(0, s.size() - matcher.state().matched) + s;
  }
};

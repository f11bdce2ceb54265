#include "matcher.hpp"

class Solution {
 public:
  int repeatedStringMatch(string a, string b) {
    kmp::Matcher<char> matcher(b);
    for (size_t i = 0; i < a.size() + b.size(); ++i) {
      if (matcher.feed(a[i % a.size()])) return static_cast<int>(i / a.size()) + 1;
    }
    return -1;
  }
};

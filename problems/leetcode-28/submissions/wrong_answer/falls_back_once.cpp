// Mistake: `if` where `while` is needed.
#include "next_prefix.hpp"

class Solution {
 public:
  int strStr(string haystack, string needle) {
    const int n = static_cast<int>(haystack.size()), m = static_cast<int>(needle.size());
    const vector<int> next = kmp::next_prefix(needle);
    for (int i = 0, j = 0; i < n; ++i) {
      if (j > 0 && haystack[i] != needle[j]) j = next[j - 1];
      if (haystack[i] == needle[j]) ++j;
      if (j == m) return i - m + 1;
    }
    return -1;
  }
};

#include "find_all.hpp"

class Solution {
 public:
  int strStr(string haystack, string needle) {
    const vector<int> starts = kmp::find_all(haystack, needle);
    return starts.empty() ? -1 : starts[0];
  }
};

// After a match it starts again from nothing, and so it misses the matches that overlap.
#include "prefix_function.hpp"

class Solution {
 public:
  vector<int> findAll(string text, string pattern) {
    const vector<int> table = kmp::prefix_function(pattern);
    const int size = static_cast<int>(pattern.size());
    vector<int> starts;
    for (int i = 0, j = 0; i < static_cast<int>(text.size()); ++i) {
      while (j > 0 && text[i] != pattern[j]) j = table[j - 1];
      if (text[i] == pattern[j]) ++j;
      if (j == size) {
        starts.push_back(i + 1 - size);
        j = 0;
      }
    }
    return starts;
  }
};

#include "find_all.hpp"

class Solution {
 public:
  vector<int> findAll(string text, string pattern) { return kmp::find_all(text, pattern); }
};

#include "borders.hpp"

class Solution {
 public:
  bool repeatedSubstringPattern(string s) {
    return kmp::root_length(s) < static_cast<int>(s.size());
  }
};

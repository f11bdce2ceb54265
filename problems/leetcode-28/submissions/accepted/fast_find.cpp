#include "fast_find.hpp"

class Solution {
 public:
  int strStr(string haystack, string needle) { return kmp::fast_find(haystack, needle); }
};

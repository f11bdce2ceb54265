#include "next_minus_one.hpp"

class Solution {
 public:
  int strStr(string haystack, string needle) { return kmp::find_with_minus_one(haystack, needle); }
};

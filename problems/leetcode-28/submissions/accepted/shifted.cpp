#include "next_shifted.hpp"

class Solution {
 public:
  int strStr(string haystack, string needle) { return kmp::find_with_shifted(haystack, needle); }
};

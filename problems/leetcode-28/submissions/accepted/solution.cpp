#include "next_prefix.hpp"

class Solution {
 public:
  int strStr(string haystack, string needle) { return kmp::find_with_prefix(haystack, needle); }
};

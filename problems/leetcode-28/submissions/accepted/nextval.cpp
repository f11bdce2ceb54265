#include "nextval.hpp"

class Solution {
 public:
  int strStr(string haystack, string needle) { return kmp::find_with_nextval(haystack, needle); }
};

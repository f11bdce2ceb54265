#include "brute_force.hpp"

class Solution {
 public:
  int strStr(string haystack, string needle) { return kmp::brute_force_find(haystack, needle); }
};

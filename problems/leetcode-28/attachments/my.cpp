class Solution {
 public:
  // The first index at which `needle` occurs in `haystack`, or -1. 在这里写你的代码。
  int strStr(string haystack, string needle) { return -1; }
};

class Solution {
 public:
  int strStr(string s, string p) { return first_match(s, p); }
};

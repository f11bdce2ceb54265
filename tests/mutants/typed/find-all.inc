class Solution {
 public:
  auto findAll(string s, string p) { return matches(s, p); }
};

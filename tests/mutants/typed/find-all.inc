class Solution {
 public:
  vector<int> findAll(string s, string p) { return matches(s, p); }
};

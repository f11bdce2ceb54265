class Solution {
 public:
  bool repeatedSubstringPattern(string s) {
    int n = s.size();
    auto next = prefix_table(s);
    int k = next[n - 1];
    return k > 0 && n % (n - k) == 0;
  }
};

class Solution {
 public:
  bool repeatedSubstringPattern(string s) {
    const int n = s.size();
    const Hashes h(s);
    for (int k = 1; k < n; ++k) {
      if (n % k == 0 && h.of(0, n - k) == h.of(k, n - k)) return true;
    }
    return false;
  }
};

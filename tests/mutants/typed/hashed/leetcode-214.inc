class Solution {
 public:
  string shortestPalindrome(string s) {
    const string t(s.rbegin(), s.rend());
    const Hashes h(s), mirror(t);
    int k = s.size();
    while (h.of(0, k) != mirror.of(s.size() - k, k)) --k;
    return t.substr(0, s.size() - k) + s;
  }
};

class Solution {
 public:
  string shortestPalindrome(string s) {
    int n = s.size();
    string t(s.rbegin(), s.rend());
    int k = prefix_table(s + "#" + t)[2 * n];
    return t.substr(0, n - k) + s;
  }
};

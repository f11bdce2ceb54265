class Solution {
 public:
  string shortestPalindrome(string s) {
    int n = s.size();
    if (n == 0) return s;
    auto next = prefix_table(s);
    int j = 0;
    for (int i = n - 1; i >= 0; --i) {
      while (j > 0 && s[i] != s[j]) j = next[j - 1];
      if (s[i] == s[j]) ++j;
    }
    string added = s.substr(j);
    reverse(added.begin(), added.end());
    return added + s;
  }
};

class Solution {
 public:
  int repeatedStringMatch(string a, string p) {
    int n = a.size(), m = p.size();
    string s = a;
    for (int size = n; size < n + m - 1; size += n) s += a;
    int start = first_match(s, p);
    if (start < 0) return -1;
    return (start + m + n - 1) / n;
  }
};

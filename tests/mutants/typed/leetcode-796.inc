class Solution {
 public:
  bool rotateString(string s, string p) {
    int n = s.size(), m = p.size();
    if (n != m) return false;
    s += s;
    return first_match(s, p) >= 0;
  }
};

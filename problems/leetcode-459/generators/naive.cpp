class Solution {
 public:
  bool repeatedSubstringPattern(string s) {
    for (size_t unit = 1; unit < s.size(); ++unit) {
      if (s.size() % unit != 0) continue;
      string power;
      while (power.size() < s.size()) power += s.substr(0, unit);
      if (power == s) return true;
    }
    return false;
  }
};

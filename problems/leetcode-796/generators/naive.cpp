class Solution {
 public:
  bool rotateString(string s, string goal) {
    for (size_t by = 0; by < s.size(); ++by) {
      if (s.substr(by) + s.substr(0, by) == goal) return true;
    }
    return false;
  }
};

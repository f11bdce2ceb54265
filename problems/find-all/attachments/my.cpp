class Solution {
 public:
  // Every index at which `pattern` starts in `text`, overlaps included. 在这里写你的代码。
  vector<int> findAll(string text, string pattern) { return {}; }
};

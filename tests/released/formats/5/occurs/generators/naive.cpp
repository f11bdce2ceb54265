class Solution {
 public:
  int locate(string line, string word) { return line.find(word); }
};

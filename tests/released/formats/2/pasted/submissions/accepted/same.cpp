class Solution {
 public:
  vector<int> same(vector<int>& a) { return a; }
};

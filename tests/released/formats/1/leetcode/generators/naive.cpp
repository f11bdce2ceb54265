class Solution {
 public:
  int sum(vector<int>& nums) {
    int total = 0;
    for (const int value : nums) total += value;
    return total;
  }
};

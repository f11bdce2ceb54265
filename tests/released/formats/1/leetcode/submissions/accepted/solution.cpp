class Solution {
 public:
  int sum(vector<int>& nums) { return accumulate(nums.begin(), nums.end(), 0); }
};

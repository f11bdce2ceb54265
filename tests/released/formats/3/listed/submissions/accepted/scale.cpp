// @lc code=start
class Solution {
 public:
  vector<double> scale(vector<int>& nums, double by) {
    vector<double> scaled;
    for (int number : nums) scaled.push_back(number * by);
    return scaled;
  }
};
// @lc code=end

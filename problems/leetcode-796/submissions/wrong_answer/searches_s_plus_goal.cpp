// Mistake: goal always occurs in s + goal.
class Solution {
 public:
  bool rotateString(string s, string goal) {
    return s.size() == goal.size() && (s + goal).find(goal) != string::npos;
  }
};

#include "rotation.hpp"

class Solution {
 public:
  bool rotateString(string s, string goal) { return kmp::is_rotation(s, goal); }
};

#include "rotation.hpp"

// Rotates by the offset that was found, so that the offset is verified too.
class Solution {
 public:
  bool rotateString(string s, string goal) {
    const int offset = kmp::rotation_offset(s, goal);
    return offset >= 0 && s.substr(offset) + s.substr(0, offset) == goal;
  }
};

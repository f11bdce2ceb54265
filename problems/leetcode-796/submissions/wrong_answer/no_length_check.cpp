// Mistake: a shorter or longer goal can occur in s + s too.
class Solution {
 public:
  bool rotateString(string s, string goal) { return (s + s).find(goal) != string::npos; }
};

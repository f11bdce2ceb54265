class Solution {
 public:
  string shortestPalindrome(string s) {
    const string reversed(s.rbegin(), s.rend());
    size_t added = 0;
    while (s.compare(0, s.size() - added, reversed, added) != 0) ++added;
    return reversed.substr(0, added) + s;
  }
};

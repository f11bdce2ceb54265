#include "eertree.hpp"

class Solution {
 public:
  // The longest palindrome at the start of s is the longest one at the end of its mirror image.
  string shortestPalindrome(string s) {
    const string mirror(s.rbegin(), s.rend());
    const kmp::Eertree<> tree(mirror);
    return mirror.substr(0, s.size() - tree.nodes[tree.last].length) + s;
  }
};

#include "suffix_automaton.hpp"

class Solution {
 public:
  int strStr(string haystack, string needle) {
    const vector<int> lengths = kmp::SuffixAutomaton<>(needle).match_lengths(haystack);
    const int size = static_cast<int>(needle.size());
    const auto found = find(lengths.begin(), lengths.end(), size);
    return found == lengths.end() ? -1 : static_cast<int>(found - lengths.begin()) + 1 - size;
  }
};

class Solution {
 public:
  int strStr(string haystack, string needle) {
    const size_t start = haystack.find(needle);
    return start == string::npos ? -1 : static_cast<int>(start);
  }
};

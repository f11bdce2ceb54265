class Solution {
 public:
  int strStr(string haystack, string needle) {
    pattern = needle;
    const int n = static_cast<int>(haystack.size()), m = static_cast<int>(needle.size());
    if (m == 0) return 0;
    prefix.assign(m, 0);
    for (int i = 1; i < m; ++i) prefix[i] = extend(prefix[i - 1], pattern[i]);
    for (int i = 0, j = 0; i < n; ++i) {
      j = extend(j, haystack[i]);
      if (j == m) return i - m + 1;
    }
    return -1;
  }

 private:
  // j letters of the pattern are matched. How many are matched after one more letter?
  int extend(int j, char letter) const {
    if (letter == pattern[j]) return j + 1;
    if (j == 0) return 0;
    return extend(prefix[j - 1], letter);
  }

  string pattern;
  vector<int> prefix;
};

// Mistake: the table tries each shorter length, though not each is a border.
class Solution {
 public:
  int strStr(string haystack, string needle) {
    const int n = static_cast<int>(haystack.size()), m = static_cast<int>(needle.size());
    if (m == 0) return 0;

    vector<int> prefix(m, 0);
    for (int i = 1, j = 0; i < m; ++i) {
      while (j > 0 && needle[i] != needle[j]) --j;
      if (needle[i] == needle[j]) ++j;
      prefix[i] = j;
    }

    for (int i = 0, j = 0; i < n; ++i) {
      while (j > 0 && haystack[i] != needle[j]) j = prefix[j - 1];
      if (haystack[i] == needle[j]) ++j;
      if (j == m) return i - m + 1;
    }
    return -1;
  }
};

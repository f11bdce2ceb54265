// Mistake: building nextval reads needle[m]. at() shows what [] on a vector would hide.
class Solution {
 public:
  int strStr(string haystack, string needle) {
    const int n = static_cast<int>(haystack.size()), m = static_cast<int>(needle.size());
    vector<int> nextval(m + 1, -1);
    for (int i = 0, j = -1; i < m; ++i) {
      while (j >= 0 && needle[i] != needle[j]) j = nextval[j];
      ++j;
      nextval[i + 1] = needle.at(i + 1) == needle[j] ? nextval[j] : j;
    }
    for (int i = 0, j = 0; i < n; ++i) {
      while (j >= 0 && haystack[i] != needle[j]) j = nextval[j];
      if (++j == m) return i - m + 1;
    }
    return -1;
  }
};

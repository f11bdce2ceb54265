class Solution {
  public int strStr(String haystack, String needle) {
    int n = haystack.length(), m = needle.length();
    if (m == 0)
      return 0;

    int[] prefix = new int[m];
    for (int i = 1, j = 0; i < m; ++i) {
      // needle[0, j) is the longest border of needle[0, i)
      while (j > 0 && needle.charAt(i) != needle.charAt(j)) j = prefix[j - 1];
      if (needle.charAt(i) == needle.charAt(j))
        ++j;
      prefix[i] = j;
    }

    for (int i = 0, j = 0; i < n; ++i) {
      // needle[0, j) ends at haystack[i - 1]
      while (j > 0 && haystack.charAt(i) != needle.charAt(j)) j = prefix[j - 1];
      if (haystack.charAt(i) == needle.charAt(j))
        ++j;
      if (j == m)
        return i - m + 1;
    }
    return -1;
  }
}

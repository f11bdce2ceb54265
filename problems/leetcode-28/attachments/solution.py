class Solution:
    def strStr(self, haystack: str, needle: str) -> int:
        n, m = len(haystack), len(needle)
        if m == 0:
            return 0

        prefix = [0] * m
        j = 0
        for i in range(1, m):
            # needle[:j] is the longest border of needle[:i]
            while j > 0 and needle[i] != needle[j]:
                j = prefix[j - 1]
            if needle[i] == needle[j]:
                j += 1
            prefix[i] = j

        j = 0
        for i in range(n):
            # needle[:j] ends at haystack[i - 1]
            while j > 0 and haystack[i] != needle[j]:
                j = prefix[j - 1]
            if haystack[i] == needle[j]:
                j += 1
            if j == m:
                return i - m + 1
        return -1

func strStr(haystack string, needle string) int {
	n, m := len(haystack), len(needle)
	if m == 0 {
		return 0
	}

	prefix := make([]int, m)
	for i, j := 1, 0; i < m; i++ {
		// needle[:j] is the longest border of needle[:i]
		for j > 0 && needle[i] != needle[j] {
			j = prefix[j-1]
		}
		if needle[i] == needle[j] {
			j++
		}
		prefix[i] = j
	}

	for i, j := 0, 0; i < n; i++ {
		// needle[:j] ends at haystack[i-1]
		for j > 0 && haystack[i] != needle[j] {
			j = prefix[j-1]
		}
		if haystack[i] == needle[j] {
			j++
		}
		if j == m {
			return i - m + 1
		}
	}
	return -1
}

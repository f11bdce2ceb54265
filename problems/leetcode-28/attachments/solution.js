/**
 * @param {string} haystack
 * @param {string} needle
 * @return {number}
 */
var strStr = function (haystack, needle) {
  const n = haystack.length, m = needle.length;
  if (m === 0) return 0;

  const prefix = new Array(m).fill(0);
  for (let i = 1, j = 0; i < m; ++i) {
    // needle[0, j) is the longest border of needle[0, i)
    while (j > 0 && needle[i] !== needle[j]) j = prefix[j - 1];
    if (needle[i] === needle[j]) ++j;
    prefix[i] = j;
  }

  for (let i = 0, j = 0; i < n; ++i) {
    // needle[0, j) ends at haystack[i - 1]
    while (j > 0 && haystack[i] !== needle[j]) j = prefix[j - 1];
    if (haystack[i] === needle[j]) ++j;
    if (j === m) return i - m + 1;
  }
  return -1;
};

problem_format_version: 2025-09
name: Find the Index of the First Occurrence in a String
source:
  name: LeetCode 28
  url: https://leetcode.com/problems/find-the-index-of-the-first-occurrence-in-a-string/
function: int strStr(string haystack, string needle)
limits:
  time_limit: 1
  memory: 256
next_step: kmp-explain --text {1} --pattern {2}
if_slow: >-
  If it is only slow, LeetCode may accept it, because a worst case such as this is harder than
  LeetCode's known cases. KMP takes linear time here.
bare_function:
  strings: [text, pattern]
  result: number
  wanted: takes the text and the pattern, and returns the first index from 0, or -1
  name: strStr
  programs: [luogu-p3375, acwing-831, cses-1753]
  worst_cases: [generated/short-near-miss, generated/near-miss]
  worst_input: the text aaa...a and the pattern a...aba...a | 主串为 aaa...a、模式串为 a...aba...a
  related: [find-all, next-array]

problem_format_version: 2025-09
name: Repeated Substring Pattern
source:
  name: LeetCode 459
  url: https://leetcode.com/problems/repeated-substring-pattern/
function: bool repeatedSubstringPattern(string s)
limits:
  time_limit: 1
  memory: 256

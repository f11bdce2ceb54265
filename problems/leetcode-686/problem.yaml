problem_format_version: 2025-09
name: Repeated String Match
source:
  name: LeetCode 686
  url: https://leetcode.com/problems/repeated-string-match/
function: int repeatedStringMatch(string a, string b)
limits:
  time_limit: 1
  memory: 256

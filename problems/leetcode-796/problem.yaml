problem_format_version: 2025-09
name: Rotate String
source:
  name: LeetCode 796
  url: https://leetcode.com/problems/rotate-string/
function: bool rotateString(string s, string goal)
limits:
  time_limit: 1
  memory: 256

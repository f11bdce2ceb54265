problem_format_version: 2025-09
name: Stream of Characters
source:
  name: LeetCode 1032
  url: https://leetcode.com/problems/stream-of-characters/
limits:
  time_limit: 1
  memory: 256

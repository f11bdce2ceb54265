problem_format_version: 2025-09
name: Longest Palindrome
source:
  name: CSES 1111
  url: https://cses.fi/problemset/task/1111
limits:
  time_limit: 1
  memory: 512

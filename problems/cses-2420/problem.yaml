problem_format_version: 2025-09
name: Palindrome Queries
source:
  name: CSES 2420
  url: https://cses.fi/problemset/task/2420
limits:
  time_limit: 1
  memory: 512

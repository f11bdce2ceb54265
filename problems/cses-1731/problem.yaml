problem_format_version: 2025-09
name: Word Combinations
source:
  name: CSES 1731
  url: https://cses.fi/problemset/task/1731
limits:
  time_limit: 1
  memory: 512

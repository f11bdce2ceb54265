problem_format_version: 2025-09
name: Repeating Substring
source:
  name: CSES 2106
  url: https://cses.fi/problemset/task/2106
limits:
  time_limit: 1
  memory: 512

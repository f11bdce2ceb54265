problem_format_version: 2025-09
name: Pattern Positions
source:
  name: CSES 2104
  url: https://cses.fi/problemset/task/2104
limits:
  time_limit: 1
  memory: 512

problem_format_version: 2025-09
name: String Matching
source:
  name: CSES 1753
  url: https://cses.fi/problemset/task/1753
limits:
  time_limit: 1
  memory: 256

problem_format_version: 2025-09
name: Required Substring
source:
  name: CSES 1112
  url: https://cses.fi/problemset/task/1112
limits:
  time_limit: 1
  memory: 512

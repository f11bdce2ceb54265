problem_format_version: 2025-09
name: Finding Periods
source:
  name: CSES 1733
  url: https://cses.fi/problemset/task/1733
limits:
  time_limit: 1
  memory: 512

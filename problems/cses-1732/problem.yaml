problem_format_version: 2025-09
name: Finding Borders
source:
  name: CSES 1732
  url: https://cses.fi/problemset/task/1732
limits:
  time_limit: 1
  memory: 256

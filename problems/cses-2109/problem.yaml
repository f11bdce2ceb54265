problem_format_version: 2025-09
name: Substring Order II
source:
  name: CSES 2109
  url: https://cses.fi/problemset/task/2109
limits:
  time_limit: 1
  memory: 512

problem_format_version: 2025-09
name: Distinct Substrings
source:
  name: CSES 2105
  url: https://cses.fi/problemset/task/2105
limits:
  time_limit: 1
  memory: 512

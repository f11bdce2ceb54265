problem_format_version: 2025-09
name: Counting Patterns
source:
  name: CSES 2103
  url: https://cses.fi/problemset/task/2103
limits:
  time_limit: 1
  memory: 256

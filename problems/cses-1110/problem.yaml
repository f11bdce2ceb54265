problem_format_version: 2025-09
name: Minimal Rotation
source:
  name: CSES 1110
  url: https://cses.fi/problemset/task/1110
limits:
  time_limit: 1
  memory: 256

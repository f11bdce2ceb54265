problem_format_version: 2025-09
name: Sum of a list
limits:
  time_limit: 1
  memory: 256

problem_format_version: 2025-09
name: Your own next array
limits:
  time_limit: 1
  memory: 256

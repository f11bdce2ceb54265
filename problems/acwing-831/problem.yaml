problem_format_version: 2025-09
name: KMP string
source:
  name: AcWing 831
  url: https://www.acwing.com/problem/content/833/
limits:
  time_limit: 1
  memory: 256

problem_format_version: 2025-09
name: Prefixes and Suffixes
source:
  name: Codeforces 432D
  url: https://codeforces.com/problemset/problem/432/D
limits:
  time_limit: 1
  memory: 256

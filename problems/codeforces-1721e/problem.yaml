problem_format_version: 2025-09
name: Prefix Function Queries
source:
  name: Codeforces 1721E
  url: https://codeforces.com/problemset/problem/1721/E
limits:
  time_limit: 2
  memory: 256

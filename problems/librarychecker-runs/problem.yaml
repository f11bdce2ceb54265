problem_format_version: 2025-09
name: Run Enumerate
source:
  name: Library Checker
  url: https://judge.yosupo.jp/problem/runenumerate
limits:
  time_limit: 5
  memory: 1024

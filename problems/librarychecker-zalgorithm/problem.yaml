problem_format_version: 2025-09
name: Z Algorithm
source:
  name: Library Checker
  url: https://judge.yosupo.jp/problem/zalgorithm
limits:
  time_limit: 5
  memory: 256

problem_format_version: 2025-09
name: Suffix Array
source:
  name: Library Checker
  url: https://judge.yosupo.jp/problem/suffixarray
limits:
  time_limit: 5
  memory: 256

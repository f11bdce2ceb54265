problem_format_version: 2025-09
name: Wildcard Pattern Matching
source:
  name: Library Checker
  url: https://judge.yosupo.jp/problem/wildcard_pattern_matching
limits:
  time_limit: 5
  memory: 1024

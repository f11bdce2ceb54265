problem_format_version: 2025-09
name: Eertree
source:
  name: Library Checker
  url: https://judge.yosupo.jp/problem/eertree
limits:
  time_limit: 5
  memory: 1024

problem_format_version: 2025-09
name: Lyndon Factorization
source:
  name: Library Checker
  url: https://judge.yosupo.jp/problem/lyndon_factorization
limits:
  time_limit: 5
  memory: 1024

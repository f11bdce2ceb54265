problem_format_version: 2025-09
name: Palindromes in Deque
source:
  name: Library Checker
  url: https://judge.yosupo.jp/problem/palindromes_in_deque
limits:
  time_limit: 10
  memory: 1024

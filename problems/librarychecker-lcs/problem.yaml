problem_format_version: 2025-09
name: Prefix-Substring LCS
source:
  name: Library Checker
  url: https://judge.yosupo.jp/problem/prefix_substring_lcs
limits:
  time_limit: 5
  memory: 1024

problem_format_version: 2025-09
name: Borders of Substrings
source:
  name: Luogu P4482
  url: https://www.luogu.com.cn/problem/P4482
limits:
  time_limit: 3
  memory: 256

problem_format_version: 2025-09
name: Censoring
source:
  name: Luogu P4824
  url: https://www.luogu.com.cn/problem/P4824
limits:
  time_limit: 1
  memory: 256

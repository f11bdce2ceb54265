problem_format_version: 2025-09
name: Failure Tree
source:
  name: Luogu P5829
  url: https://www.luogu.com.cn/problem/P5829
limits:
  time_limit: 2
  memory: 256

problem_format_version: 2025-09
name: KMP template
source:
  name: Luogu P3375
  url: https://www.luogu.com.cn/problem/P3375
limits:
  time_limit: 1
  memory: 256

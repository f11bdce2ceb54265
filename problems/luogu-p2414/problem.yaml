problem_format_version: 2025-09
name: The Typewriter
source:
  name: Luogu P2414
  url: https://www.luogu.com.cn/problem/P2414
limits:
  time_limit: 2
  memory: 256

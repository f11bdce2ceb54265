problem_format_version: 2025-09
name: Number Sequence
source:
  name: HDU 1711
  url: https://acm.hdu.edu.cn/showproblem.php?pid=1711
limits:
  time_limit: 5
  memory: 32

problem_format_version: 2025-09
name: Cutting a cloth strip
source:
  name: HDU 2087
  url: https://acm.hdu.edu.cn/showproblem.php?pid=2087
limits:
  time_limit: 1
  memory: 32

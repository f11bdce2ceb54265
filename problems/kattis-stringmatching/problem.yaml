problem_format_version: 2025-09
name: String Matching
source:
  name: Kattis stringmatching
  url: https://open.kattis.com/problems/stringmatching
limits:
  time_limit: 1
  memory: 256

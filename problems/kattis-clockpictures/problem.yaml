problem_format_version: 2025-09
name: Clock Pictures
source:
  name: Kattis clockpictures
  url: https://open.kattis.com/problems/clockpictures
limits:
  time_limit: 1
  memory: 256

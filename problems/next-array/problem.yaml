problem_format_version: 2025-09
name: Your own next array
limits:
  time_limit: 1
  memory: 256
next_step: kmp-explain --pattern {2} --build
bare_function:
  strings: [pattern]
  result: table
  many_calls: true
  wanted: takes the pattern, and returns its table or writes it to a parameter
  name: nextArray
  programs: [luogu-p3375, acwing-831, cses-1753]
  related: [leetcode-28, find-all]

problem_format_version: 2025-09
name: Every occurrence of a pattern
function: vector<int> findAll(string text, string pattern)
limits:
  time_limit: 1
  memory: 256
next_step: kmp-explain --text {1} --pattern {2} --all
bare_function:
  strings: [text, pattern]
  result: list
  wanted: takes the text and the pattern, and returns a list of every start from 0, overlaps included
  related: [leetcode-28, next-array]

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
  name: findAll
  programs: [luogu-p3375, acwing-831, cses-1753]
  worst_cases: [generated/short-near-miss, generated/near-miss]
  worst_input: the text aaa...a and the pattern a...aba...a | 主串为 aaa...a、模式串为 a...aba...a
  related: [leetcode-28, next-array]

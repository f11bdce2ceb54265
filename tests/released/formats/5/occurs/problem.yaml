name: Where a word first occurs
limits:
  time_limit: 0.3
if_slow: A linear search is quick enough.
bare_function:
  strings: [line, word]
  result: number
  wanted: finds the word in the line
  name: locate
  programs: [whole]
  worst_cases: [secret/short, secret/long]
  worst_input: one letter, repeated | 同一个字母的重复

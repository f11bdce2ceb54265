name: How often a word occurs
next_step: echo {2} in {1}
bare_function:
  strings: [line, word]
  result: number
  wanted: counts the word in the line
  related: [ranks]

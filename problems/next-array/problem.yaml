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
  programs: [luogu-p3375, cses-1753]
  related: [leetcode-28, find-all]
  # The string of the Chinese textbooks. Its letters and its table count from 1.
  string_type:
    name: SString
    definition: typedef struct { char ch[10002]; int length; } SString;
    members: ["ch[", "length;"]
    fill: |
      if ({size} >= (int)sizeof {string}.ch) {
        fprintf(stderr, "leetcode driver: your own SString is too small for its pattern of %d "
                "letters; give the array ch 256 entries, since a pattern may have 250", {size});
        exit(97);
      }
      memcpy({string}.ch + 1, {text}, {size});
      {string}.length = {size};
    first_index: 1

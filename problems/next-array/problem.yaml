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
  related: [leetcode-28, find-all]
  # The string of the Chinese textbooks. Its letters and its table count from 1.
  string_type:
    name: SString
    definition: typedef struct { char ch[256]; int length; } SString;
    members: ["ch[", "length;"]
    fill: |
      if ({size} >= (int)sizeof {string}.ch) {
        fprintf(stderr, "SString is too small for a pattern of %d letters\n", {size});
        exit(1);
      }
      memcpy({string}.ch + 1, {text}, {size});
      {string}.length = {size};
    first_index: 1

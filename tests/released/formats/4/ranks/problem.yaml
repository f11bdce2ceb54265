name: The place of each letter in the alphabet
bare_function:
  strings: [word]
  result: table
  many_calls: true
  wanted: gives the place of each letter in the alphabet
  related: [counts]
  string_type:
    name: Word
    definition: typedef struct { char letters[9]; int size; } Word;
    members: ["letters[", "size;"]
    fill: |
      memcpy({string}.letters + 1, {text}, {size});
      {string}.size = {size};
    first_index: 1

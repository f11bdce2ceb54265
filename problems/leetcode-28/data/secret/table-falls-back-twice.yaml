hint: The table must fall back twice at the first b. It needs a `while`, not an `if`.

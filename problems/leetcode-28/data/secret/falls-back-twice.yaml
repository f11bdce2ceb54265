hint: The search must fall back twice at the letter c. It needs a `while`, not an `if`.

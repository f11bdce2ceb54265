hint: The table must fall back twice at one letter, and it may stop at a shorter border that is not empty. It needs a `while`, not an `if`.

hint: At one letter the search must fall back twice, even with nextval. It needs a `while`, not an `if`.

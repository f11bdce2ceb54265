hint: At the letter b the search must fall back all the way, until no letter is matched. It needs a `while`, not an `if`.

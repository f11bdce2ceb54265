hint: The pattern does not occur, so the result is -1.

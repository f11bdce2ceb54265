hint: The pattern is longer than the text, so there is no match.

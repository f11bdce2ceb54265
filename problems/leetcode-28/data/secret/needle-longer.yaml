hint: The pattern is longer than the text, so the result is -1. An unsigned n - m wraps around here.

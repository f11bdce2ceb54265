hint: The table of a pattern of one letter has only one entry.

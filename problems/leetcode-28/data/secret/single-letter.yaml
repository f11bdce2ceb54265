hint: The table of a pattern of one letter has only one entry, so there is no next[1] to write.

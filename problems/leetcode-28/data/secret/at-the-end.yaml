hint: The match ends at the last letter of the text, so the search must check for a match after that letter too.

hint: One match starts at index 0, and another ends at the last letter.

hint: After the first mismatch, the border "ab" must stay matched. Starting again from nothing misses the match.

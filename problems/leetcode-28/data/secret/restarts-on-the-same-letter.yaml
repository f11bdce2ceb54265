hint: After a mismatch, the same letter of the text must be compared again.

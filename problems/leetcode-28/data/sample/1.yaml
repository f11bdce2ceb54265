hint: The pattern occurs twice. The result is the first index, and indexes count from 0.

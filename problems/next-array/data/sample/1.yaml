hint: A border grows by one letter at a time, and a letter that extends no border leaves only the empty one.

hint: With no match, the result is an empty list.

hint: The word occurs twice.

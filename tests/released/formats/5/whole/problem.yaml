name: The same, for a program
limits:
  time_limit: 2

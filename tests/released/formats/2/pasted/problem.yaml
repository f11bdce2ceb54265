any_order: true
limits:
  time_limit: 2

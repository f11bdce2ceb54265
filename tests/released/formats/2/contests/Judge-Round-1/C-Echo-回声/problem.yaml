problem_format_version: 2025-09
name: "C. Echo: 回声"
source:
  name: "Judge - Round 1"
  url: "https://example.com/c"
output_validator_args: [case_sensitive]
file_io: "c.in,c.out"
limits:
  time_limit: 1.5
  memory: 64

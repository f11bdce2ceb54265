name: Any even number
validation: custom
validator_flags: two

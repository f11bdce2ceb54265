shell:
  name: Shell
  extensions: [.sh]
  reads: []
  build: sh -c 'test "$STAGE" = build && sh -n "$0"' {main}
  run: sh {folder}/{main}
  identify: echo 1
  sample: ":"
  environment: [STAGE=build]
  variables: [ENV]
  unset: [RELEASED_*]
  expand: false
  uncaught: [not found]
  hints:
    unexpected: Look at the brackets.

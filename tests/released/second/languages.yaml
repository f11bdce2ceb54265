shell:
  name: Shell
  package: dash
  extensions: [.sh]
  file: main.sh
  imports: uses
  build: sh -n {sources}
  run: sh {folder}/{main} {folder} {memory}
  memory: resident
  overhead: 8
  out_of_memory: [Out of space]

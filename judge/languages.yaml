# The languages that kmp-judge knows. docs/languages.md explains each key, and how to add your own.
cpp:
  name: C++
  extensions: [.cpp, .cc, .cxx, .c++, .C]
  expand: true
  memory: requested
  out_of_memory: ["std::bad_alloc", "SUMMARY: AddressSanitizer: allocation-size-too-big"]

c:
  name: C
  extensions: [.c]
  expand: true
  package: gcc
  imports: include
  build: gcc -O2 -std=gnu17 -DONLINE_JUDGE -o program {sources} -lm
  run: "{folder}/program"
  memory: requested

python3:
  name: Python
  extensions: [.py, .py3]
  package: python3
  imports: import
  locate: python3 -c "import sys; print(sys.executable)"
  build: python3 -m py_compile {sources}
  run: python3 {folder}/{main}
  generate: python3 {include}/tape.py {folder}/{main}
  out_of_memory: [MemoryError]

java:
  name: Java
  extensions: [.java]
  package: default-jdk-headless
  file: "{class}.java"
  build: javac -encoding UTF-8 -d . {sources}
  run: >
    java -XX:+UseSerialGC -XX:-UsePerfData -Xss64m -Xmx{memory}m -Dfile.encoding=UTF-8
    -DONLINE_JUDGE=true -cp {folder} {main_class}
  overhead: 256
  out_of_memory: [java.lang.OutOfMemoryError]

javascript:
  name: JavaScript
  extensions: [.js, .mjs, .cjs]
  package: nodejs
  imports: require import
  build: node --check {main}
  run: node --max-old-space-size={memory} --stack-size={stack_kib} {folder}/{main}
  overhead: 48
  out_of_memory: [heap out of memory, Array buffer allocation failed, Fatal JavaScript invalid size]

go:
  name: Go
  extensions: [.go]
  package: golang-go
  file: main.go
  build: go build -o program {sources}
  run: "{folder}/program"
  out_of_memory: ["runtime: out of memory"]

rust:
  name: Rust
  extensions: [.rs]
  package: rustc
  imports: mod
  build: rustc -O --edition 2021 --crate-name main -o program {main}
  run: "{folder}/program"
  memory: requested
  out_of_memory: [memory allocation of]

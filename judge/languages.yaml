# The languages that kmp-judge knows. docs/reference/languages.md explains each key, and how to add your own.
cpp:
  name: C++
  extensions: [.cpp, .cc, .cxx, .c++, .C]
  expand: true
  sample: int main() {}
  variables: [CPATH, CPLUS_INCLUDE_PATH, LIBRARY_PATH, LD_LIBRARY_PATH, LD_RUN_PATH, COMPILER_PATH,
              GCC_EXEC_PREFIX, CCC_OVERRIDE_OPTIONS]
  unset: [LD_PRELOAD, GLIBC_TUNABLES, GLIBCXX_*, MALLOC_*, _STDBUF_*]
  memory: requested
  out_of_memory: ["std::bad_alloc", "SUMMARY: AddressSanitizer: allocation-size-too-big"]
  hints:
    -Werror=return-type: &missing_return >-
      A function can reach its end with no `return`, which is a compile error on LeetCode.
      Add a last `return`, even if it can never run.
    -Werror,-Wreturn-type: *missing_return
    ": No such file or directory\n": &header If the header is your own, name its folder with --include (INCLUDE=).
    "' file not found": *header
    capture of variably-modified type: >-
      g++ cannot capture an array of variable size in a lambda, but clang++, which LeetCode uses, takes it.
      Install the packages clang and libclang-rt-dev, or use a vector.

c:
  name: C
  extensions: [.c]
  expand: true
  package: gcc
  reads: gcc -O2 -std=gnu17 -DONLINE_JUDGE -M -MG -iquote {beside} -idirafter . -idirafter{libraries} {sources}
  build: >
    gcc -O2 -std=gnu17 -Wall -Wsign-compare -Wno-unused -Wno-unused-result -Wno-unknown-pragmas
    -DONLINE_JUDGE -idirafter . -o program {sources} -lm
  run: "{folder}/program"
  sample: int main(void) {}
  variables: [CPATH, C_INCLUDE_PATH, LIBRARY_PATH, LD_RUN_PATH, COMPILER_PATH, GCC_EXEC_PREFIX]
  memory: requested
  hints:
    ": No such file or directory\n": *header

python3:
  name: Python
  extensions: [.py, .py3]
  package: python3
  file: __main__.py
  locate: python3 -I -c "import sys; print(sys.executable)"
  reads: python3 -I {include}/languages/python.py reads {main} {beside} {libraries}
  build: python3 -I {include}/languages/python.py check
  run: python3 -B {folder}/{main}
  generate: python3 -B {include}/tape.py {folder}/{main}
  sample: pass
  variables: [PYTHONPATH, PYTHONHOME]
  unset: [PYTHONUNBUFFERED, PYTHONOPTIMIZE, PYTHONHASHSEED, PYTHONINTMAXSTRDIGITS, PYTHONIOENCODING,
          PYTHONUTF8, PYTHONCOERCECLOCALE, PYTHONINSPECT, PYTHONWARN*, PYTHONDEVMODE, PYTHONDEBUG,
          PYTHONVERBOSE, PYTHONSAFEPATH, PYTHONBREAKPOINT, PYTHONMALLOC*, PYTHONTRACEMALLOC,
          PYTHONFAULTHANDLER, PYTHONPROFILEIMPORTTIME, PYTHON_GIL, PYTHON_JIT, PYPY_GC_*]
  out_of_memory: [MemoryError]
  uncaught: ["Traceback (most recent call last):"]
  hints:
    ModuleNotFoundError: If the module is your own, put it beside the source, or name its folder with --include (INCLUDE=).
    Missing parentheses in call to: &python2 This is Python 2 code, and only Python 3 is supported.
    multiple exception types must be parenthesized: *python2
    leading zeros in decimal integer literals: *python2
    name 'xrange' is not defined: *python2
    name 'raw_input' is not defined: *python2
    name 'unichr' is not defined: *python2
    name 'unicode' is not defined: *python2
    name 'basestring' is not defined: *python2
    name 'long' is not defined: *python2
    name 'cmp' is not defined: *python2
    has no attribute 'maxint': *python2
    has no attribute 'iteritems': *python2
    has no attribute 'itervalues': *python2
    has no attribute 'iterkeys': *python2
    has no attribute 'has_key': *python2
    No module named 'Queue': *python2
    "'cmp' is an invalid keyword": *python2

java:
  name: Java
  extensions: [.java]
  package: default-jdk-headless
  file: "{class}.java"
  identify: javac -J-XX:-UsePerfData -version
  reads: []
  build: javac -J-XX:-UsePerfData -encoding UTF-8 -proc:none -cp . -d . {sources}
  # One array must fit in the old generation, so that gets most of the heap.
  run: >
    java -XX:+UseSerialGC -XX:NewRatio=15 -XX:-UsePerfData -Xss64m -Xmx{memory}m
    -Dfile.encoding=UTF-8 -Duser.language=en -Duser.country=US -DONLINE_JUDGE=true
    -cp {folder} {main_class}
  sample: class Main { public static void main(String[] words) {} }
  unset: [JAVA_TOOL_OPTIONS, _JAVA_OPTIONS, JDK_JAVA_OPTIONS, JDK_JAVAC_OPTIONS]
  overhead: 256
  out_of_memory: [java.lang.OutOfMemoryError]
  uncaught: ['Exception in thread "main"']

javascript:
  name: JavaScript
  extensions: [.js, .mjs, .cjs]
  package: nodejs
  reads: node {include}/languages/javascript.cjs reads {main} {beside}
  build: node {include}/languages/javascript.cjs check {sources}
  run: >
    node --max-old-space-size={memory} --stack-size={stack_kib}
    --require {include}/languages/javascript.cjs {folder}/{main}
  sample: ";"
  variables: [NODE_PATH]
  unset: [NODE_OPTIONS, NODE_DEBUG, NODE_V8_COVERAGE, NODE_COMPILE_CACHE, FORCE_COLOR, UV_*]
  overhead: 48
  out_of_memory: [heap out of memory, Array buffer allocation failed, Fatal JavaScript invalid size]
  uncaught: ["\nNode.js v"]
  hints:
    Cannot find module: If the module is your own, name it by a plain string that starts with ./ or ../.

go:
  name: Go
  extensions: [.go]
  package: golang-go
  file: main.go
  identify: go version
  reads: sh {include}/languages/go.sh reads
  build: sh {include}/languages/go.sh build
  run: "{folder}/program"
  sample: "package main\nfunc main() {}"
  environment: ["GOCACHE={cache}", "XDG_CONFIG_HOME={cache}", GOWORK=off, GOPROXY=off, GOTOOLCHAIN=local]
  variables: [GOPATH, GOROOT, GO111MODULE, GOEXPERIMENT, CGO_ENABLED]
  unset: [GOGC, GOMEMLIMIT, GOMAXPROCS, GODEBUG, GOTRACEBACK, GOFLAGS, GOOS, GOARCH, GOAMD64, GOTMPDIR]
  out_of_memory: ["runtime: out of memory"]
  uncaught: ["\ngoroutine "]
  hints:
    package slices is not in: &newer The packages slices, maps and cmp need Go 1.21 or later.
    package maps is not in: *newer
    package cmp is not in: *newer
    emirpasic/gods: &gods LeetCode has the library github.com/emirpasic/gods, and this judge does not.
    "undefined: redblacktree": *gods
    "undefined: avltree": *gods
    "undefined: treemap": *gods
    "undefined: treeset": *gods
    "undefined: hashset": *gods
    "undefined: hashmap": *gods
    "undefined: linkedhashmap": *gods
    "undefined: priorityqueue": *gods
    "undefined: binaryheap": *gods
    "undefined: arraystack": *gods
    "undefined: arrayqueue": *gods
    "undefined: arraylist": *gods

rust:
  name: Rust
  extensions: [.rs]
  package: rustc
  identify: rustc -vV
  reads: rustc -O --edition 2021 --cfg ONLINE_JUDGE --crate-name main --emit=dep-info=/dev/stdout {origin}
  build: rustc -O --edition 2021 --cfg ONLINE_JUDGE --crate-name main -o program {main}
  run: "{folder}/program"
  sample: fn main() {}
  unset: [RUST_MIN_STACK, RUST_BACKTRACE, RUST_LIB_BACKTRACE, RUSTC_BOOTSTRAP]
  memory: requested
  out_of_memory: [memory allocation of]
  hints:
    Rust 2024: Rust is built with `--edition 2021`; to change that, give `rust` a `build` of your own in languages.yaml.

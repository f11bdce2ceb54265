# The front door. `make help` lists the targets; scripts/build.mk says how things are built.
.DEFAULT_GOAL := help
ifneq ($(filter 3.% 4.0 4.0.% 4.1 4.1.% 4.2 4.2.%,$(MAKE_VERSION)),)
$(error GNU Make 4.3 or later is needed, and this is $(MAKE_VERSION). On macOS a newer one is called gmake; see docs/install.md)
endif
MAKEFLAGS += --no-builtin-rules --no-print-directory
# Users' values reach a recipe through the environment, so neither Make nor the shell expands them.
# This comes before any $(shell), for which Make 4.4 would expand them.
USER_VALUES := P SRC DIR CASE STD JUNIT CHECKER GEN REF SEED TEXT PATTERN HTML PREFIX DESTDIR \
  INTERACTOR FILE_IO INCLUDE GEN_ARGS PORT TEMPLATE CHECK TEAM ONLY DEBUGGER
$(foreach name,$(USER_VALUES),$(eval override $(name) := $$(value $(name))))
export MAKE $(USER_VALUES)
# `make -C` announces its folder on standard output, where the pasted source goes. It keeps quiet
# only if output is synchronised, the one recipe counts as recursive, and $(shell) is never called.
ifeq ($(MAKECMDGOALS),paste)
MAKEFLAGS += -j2 --output-sync=target
else ifeq ($(filter clean,$(MAKECMDGOALS)),)
MAKEFLAGS += -j$(shell nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)
endif
PREFIX ?= /usr/local
# Debian's Python packages are for its own Python, which another on the PATH may hide.
PYTHON ?= $$(command -v /usr/bin/python3 || echo python3)

option = $(if $($(1)),$(2) "$$$(1)")
switch = $(if $(filter-out 0,$($(1))),$(2))
JUDGING = $(call option,SRC,--solution) $(call option,STD,--std) $(call option,CHECKER,--checker) \
  $(call option,INTERACTOR,--interactor) $(call option,FILE_IO,--file-io) \
  $(call option,INCLUDE,--include) $(call switch,DEBUG,--debug) $(call switch,PLAIN,--plain) \
  $(if $(filter 1,$(DEBUGGER)),--debugger,$(call switch,DEBUGGER,"--debugger=$$DEBUGGER")) $(ARGS)
# The properties run with the whole collection, not with one problem or one file. The collection is
# built without sanitizers, for speed; `make test` runs it with them.
EVERYTHING = $(if $(P)$(SRC)$(DIR),,yes)
# It starts with the problem of the guide, and then those that verify a KMP snippet.
KMP_FIRST = leetcode-28 next-array find-all $$(cd snippets && cat find_all.hpp prefix_function.hpp \
  borders.hpp link_tree.hpp automaton.hpp matcher.hpp find_by.hpp rotation.hpp subtree.hpp | grep -o 'problems/[a-z0-9-]*' | cut -d/ -f2)

include scripts/build.mk scripts/bench.mk scripts/lint.mk

.PHONY: help judge study stress paste new listen explain notebook vscode test test-problems test-languages test-posix \
  test-systems test-neon test-browser test-windows test-notebook test-mutants lint bench install uninstall dist clean

# After `make -C`, this is still the user's own folder, from which a printed command must work.
judge study stress paste new listen: export KMP_JUDGE_CALLED_FROM := $(value PWD)

judge: $(JUDGE) ## judge all, or [P=problem] [SRC=my.cpp] [DIR=cases]
	@$(JUDGE) run $(JUDGING) $(call option,DIR,--cases) \
	  $(call option,CASE,--case) $(call option,JUNIT,--junit) $(call switch,WATCH,--watch) \
	  $(if $(EVERYTHING),--plain --first "$(KMP_FIRST)" --tests scripts/properties.sh) $(call option,P,--)

study: $(JUDGE) ## check the table and the search in a student's file: SRC=my.cpp
	@$(JUDGE) study $(call option,INCLUDE,--include) $(ARGS) -- "$${SRC:?name your file with SRC=}"

stress: $(JUDGE) ## find a small failing input: P=problem SRC=my.cpp [SEED=n] [SAVE=1]
	@$(JUDGE) stress $(JUDGING) $(call option,GEN,--generator) $(call option,REF,--reference) \
	  $(call option,GEN_ARGS,--generator-args) $(call option,SEED,--seed) \
	  $(call switch,SAVE,--save) $(call option,$(if $(P),P,DIR),--)

paste: $(if $(filter-out paste,$(MAKECMDGOALS)),$(JUDGE)) ## print the single file to submit: P=problem or SRC=my.cpp
	+@MAKEFLAGS= $(MAKE) -s HOST_CXX="$(HOST_CXX)" $(JUDGE) >&2 && $(JUDGE) expand $(call option,INCLUDE,--include) $(ARGS) \
	  -- "$${SRC:-$${P:?name a problem with P=, or a file with SRC=}}"

new: $(JUDGE) ## start a problem folder: P=name for problems/name, or DIR=folder
	@$(JUDGE) new $(ARGS) -- "$${DIR:-problems/$${P:?name the problem with P=, or a folder with DIR=}}"

listen: $(JUDGE) ## receive problems from Competitive Companion: [DIR=contests] [TEMPLATE=my.cpp]
	@$(JUDGE) listen $(call option,PORT,--port) $(call option,TEMPLATE,--template) -- "$${DIR:-contests}"

explain: $(EXPLAIN) ## watch KMP at work: [PATTERN=aaaab] [TEXT=aaabaaaab] [CHECK=01234] [HTML=page.html]
	@$(EXPLAIN) $(if $(TEXT)$(PATTERN)$(CHECK),$(call option,TEXT,--text) $(call option,PATTERN,--pattern), \
	  --text aaabaaaab --pattern aaaab) $(call option,CHECK,--check) $(call option,HTML,--html) $(ARGS)

notebook: | setup ## write build/notebook.pdf, to print: [TEAM=name] [ONLY=all, or find_all,z_function]
	@mkdir -p build && $(PYTHON) -B scripts/notebook/pages.py build/notebook.pdf

vscode: ## write build/kmp.code-snippets for VS Code
	@mkdir -p build && scripts/vscode.sh $(SNIPPETS) >build/kmp.code-snippets
	@echo 'wrote build/kmp.code-snippets; copy it into the .vscode folder of your project'

test: $(SANITIZED) $(TESTS) $(JUDGE) $(EXPLAIN) ## test the snippets, the judge and the docs; SEED=n changes the properties' seed
	@scripts/run-tests.sh $(SANITIZED)
	@scripts/run-tests.sh $(TESTS) '-Problems*:Languages*:Systems*'

# The first line builds every submission and every generated case, so the tests find them in the cache.
test-problems: $(JUDGE) $(TESTS) ## judge every problem, and test its generators and its cases
	@$(MAKE) judge >build/judge.log; status=$$?; grep -v '^ok' build/judge.log; exit $$status
	@scripts/run-tests.sh $(TESTS) 'Problems*'

test-languages: $(JUDGE) $(TESTS) ## test the judge on C, Python, Java, JavaScript, Go and Rust
	@scripts/run-tests.sh $(TESTS) 'Languages*'

test-posix: $(JUDGE) $(POSIX_JUDGE) $(TESTS) ## test the verdicts of the judge as it is built for other systems
	@KMP_TEST_BIN="$$PWD/$(dir $(POSIX_JUDGE))" scripts/run-tests.sh $(TESTS) "$$(grep -v '^#' tests/posix.txt | tr -d '\n')"

test-systems: $(JUDGE) $(TESTS) ## build and judge in a minimal Debian 13, with the oldest g++, and with libc++ from conda-forge
	@scripts/run-tests.sh $(TESTS) 'Systems*'
	@tests/systems/oldest.sh && tests/systems/like-a-mac.sh && tests/systems/debian.sh

test-neon: $(NEON) ## test fast_find's ARM64 path under qemu
	@qemu-aarch64 $(NEON)

test-browser: $(EXPLAIN) $(NODE_TOOLS) ## test the page of kmp-explain in headless Chromium
	@NODE_PATH=build/node/node_modules node --test tests/browser/*.test.js

test-windows: | setup ## build all snippets with MinGW, and run them under Wine
	@tests/windows/run.sh

test-notebook: $(call units,property) ## check the hashes, the examples and the properties of the printed code
	@$(PYTHON) -B tests/notebook/notebook_test.py

test-mutants: $(JUDGE) $(if $(P),,$(PROPERTIES)) ## check that bugs in solutions and snippets are caught (slow): [P=problem]
	@$(PYTHON) -B tests/mutants/typed.py $(call option,P) $(if $(P),,&& tests/mutants/snippets.sh)

lint: $(LINTED) $(NODE_TOOLS) | setup ## run the formatter, the linters and the type checkers
	@PYTHON=$(PYTHON) scripts/lint.sh

bench: $(BENCH) $(BENCH)-snippets $(JUDGE) ## measure the snippets and the judge against their targets
	@tests/bench/all.sh

install: $(JUDGE) $(EXPLAIN) ## install the programs, snippets and problems: [PREFIX=/usr/local]
	@scripts/install.sh install

uninstall: ## remove what install put there: [PREFIX=/usr/local]
	@scripts/install.sh uninstall

dist: ## write the source tarball build/kmp-snippets.tar.gz
	@rm -rf build/dist && mkdir -p build/dist/kmp-snippets
	@cp -R Makefile README.md CHANGELOG.md LICENSE .ci .clang-* .gitignore .gitattributes \
	  docs judge problems scripts snippets tests build/dist/kmp-snippets
	@tar -czf build/kmp-snippets.tar.gz -C build/dist kmp-snippets && rm -rf build/dist
	@echo 'wrote build/kmp-snippets.tar.gz'

clean: ## remove everything that was built or cached
	rm -rf build

help: ## list these targets
	@sed -n 's/^\([a-z-]*\):.* ## /\1|/p' Makefile | awk -F'|' '{ printf "  make %-15s %s\n", $$1, $$2 }'
	@echo 'judge and stress also take DEBUG=1, DEBUGGER=1, PLAIN=1, CXX=, INCLUDE=, FILE_IO= and more; see docs/judge.md.'

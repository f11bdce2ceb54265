# How the programs are built. HOST_CXX builds them; CXX is only for the solutions being judged.
# Progress goes to standard error, so that `make paste` prints the submission alone.
# A conda environment is used only if it has our libraries, as one from environment.yml does.
export KMP_CONDA := $(if $(wildcard $(CONDA_PREFIX)/include/rapidcheck.h),$(CONDA_PREFIX))
ifneq ($(KMP_CONDA),)
HOST_CXX ?= $(firstword $(wildcard $(KMP_CONDA)/bin/g++ $(KMP_CONDA)/bin/clang++) g++)
override CPPFLAGS += -isystem $(KMP_CONDA)/include
override LDFLAGS += -L$(KMP_CONDA)/lib -Wl,-rpath,$(KMP_CONDA)/lib
export PKG_CONFIG_LIBDIR := $(KMP_CONDA)/lib/pkgconfig:$(KMP_CONDA)/share/pkgconfig
endif
HOST_CXX ?= g++
WARNINGS := -Wall -Wextra
INCLUDES := -Ijudge/src -Ijudge/include -Isnippets -Itests -Ibuild/generated
LIBRARIES := yaml-cpp fmt rapidcheck libxxhash libzstd libutf8proc pugixml tomlplusplus libarchive iconv
export LINKER = $(HOST_CXX) -pthread $(LDFLAGS)
libraries = $$(scripts/library-flags.sh --libs $(1))
WITH_HEADERS := $(LIBRARIES) CLI11 nlohmann_json
COMPILE = $(HOST_CXX) -std=c++20 -Og $(WARNINGS) $(INCLUDES) -pthread -MMD -MP $(CPPFLAGS) \
  $$(scripts/library-flags.sh --cflags $(WITH_HEADERS))
SANITIZE := -fsanitize=address,undefined -fno-sanitize-recover=all
# One line of progress: it rewrites itself on a terminal, and is printed once elsewhere.
announce = @mkdir -p $(@D) && if [ -t 2 ]; then printf '\033[Kbuilding %s\r' $(@F) >&2; \
  else $(if $(ANNOUNCED),true,$(eval ANNOUNCED := yes)echo 'building, which a later run skips' >&2); fi
finish = @[ ! -t 2 ] || printf '\033[K' >&2
.DELETE_ON_ERROR:

JUDGE := build/bin/kmp-judge
EXPLAIN := build/bin/kmp-explain
NODE_TOOLS := build/node/installed
PROPERTIES := build/bin/properties
SANITIZED := build/bin/properties-sanitized
POSIX_JUDGE := build/posix/kmp-judge
TESTS := build/bin/tests
NEON := build/bin/neon-test
SNIPPETS := $(wildcard snippets/*.hpp)
objects = $(patsubst %.cpp,build/obj/$(1)/%.o,$(2))

# One set-up for all goals, since two installers cannot run at once.
JOBS_judge = $(if $(EVERYTHING),properties)
JOBS_listen := listen
JOBS_test := test
JOBS_test-systems := systems
JOBS_test-posix := test
JOBS_test-problems := test
JOBS_lint := lint
JOBS_bench := bench
JOBS_test-neon := neon
JOBS_test-browser := browser
JOBS_test-mutants := mutants
JOBS_test-languages := languages
JOBS_test-windows := windows
JOBS_notebook := notebook
JOBS_test-notebook := notebook properties
.PHONY: setup
setup:
	@HOST_CXX="$(HOST_CXX)" CPPFLAGS="$(CPPFLAGS)" LIBRARIES="$(WITH_HEADERS) cpp-httplib gtest" \
	  scripts/setup.sh $(if $(filter-out notebook test-windows,$(MAKECMDGOALS)),judge) \
	  $(foreach goal,$(MAKECMDGOALS),$(JOBS_$(goal)))

build/obj/compiler-checked: | setup
	@scripts/check-compiler.sh $(HOST_CXX) && mkdir -p $(@D) && touch $@

# The judge is built for a quick first run. Most of a compiler's time goes on the templates of the
# standard library, so many files are compiled as one unit. There are four large units of about the
# same cost, which keeps two cores busy until the build ends. -Og compiles sooner than -O0, because
# it leaves less code to write. Only the code that reads cases and outputs needs -O1.
sources = $(filter-out $(UNIT_hot) $(UNIT_server) $(UNIT_absent) $(UNIT_main),$(wildcard $(1:%=judge/src/%/*.cpp)))
UNIT_hot := $(addprefix judge/src/,check/compare.cpp check/excerpt.cpp base/decode.cpp leetcode/literals_read.cpp leetcode/value.cpp)
UNIT_server := judge/src/listen/server.cpp
UNIT_absent := judge/src/listen/absent.cpp
UNIT_main := judge/src/cli/main.cpp
UNIT_session := $(call sources,session cli)
UNIT_load := $(call sources,load) judge/src/report/json.cpp
UNIT_adapter := $(filter-out $(UNIT_load),$(call sources,leetcode adapter report study listen))
UNIT_core := $(call sources,base expand build check run)
UNIT_posix := $(UNIT_core)
units = $(1:%=build/obj/units/%.o)
unit = printf '\#include "../../../%s"\n' $(1) >$(@:.o=.cpp)
# `make lint` shows the warnings. g++ is also told to collect its garbage less often.
QUICK = $(filter-out $(WARNINGS),$(COMPILE)) -w --param ggc-min-heapsize=524288
FLAGS_hot := -O1
FLAGS_posix := -DKMP_POSIX

# A folder changes when a file is added to it.
.SECONDEXPANSION:
build/obj/units/%.o: $$(sort $$(dir $$(UNIT_$$*))) scripts/build.mk | build/obj/compiler-checked setup
	$(announce)
	@$(call unit,$(UNIT_$*))
	@$(QUICK) $(FLAGS_$*) -c $(@:.o=.cpp) -o $@

# It is empty if it does not compile. The header must be read with the options that its library was
# built with. If the last link went without it, a goal that needs it tries again.
SERVER := $(call units,server)
RETRY := $(if $(filter listen install test,$(MAKECMDGOALS)),$(if $(wildcard $(SERVER).failed),setup))
$(SERVER): $(UNIT_server) scripts/build.mk $(RETRY) | build/obj/compiler-checked setup
	$(announce)
	@$(QUICK) $$(scripts/library-flags.sh --cflags cpp-httplib) -c $(UNIT_server) -o $@ 2>$@.failed || : >$@

# The version stands in the changelog alone.
VERSION := build/obj/version.o
$(VERSION): CHANGELOG.md | build/obj/compiler-checked
	@sed -n '/^## /{s/.* \(.*\)/extern const char* const kVersion = "\1";/p;q;}' $< | $(HOST_CXX) -x c++ -c - -o $@

LINK_JUDGE = scripts/link-judge.sh $(SERVER) $(call units,absent) -o $@ \
  $(filter-out $(call units,server absent),$^) $(call libraries,$(LIBRARIES))

$(JUDGE): $(call units,session load adapter core server hot absent main) $(VERSION)
	$(announce)
	@$(LINK_JUDGE)
	$(finish)

# The judge as other systems get it. Only the module that starts processes differs.
$(POSIX_JUDGE): $(call units,session load adapter posix server hot absent main) $(VERSION)
	$(announce)
	@$(LINK_JUDGE)

# The page is one string in the program, with its style and scripts written in. So are the messages,
# and the loops of the snippets that it shows.
PAGE_SCRIPTS := $(patsubst %,scripts/explain/%.js,lesson code player practice exam page)
EMBEDDED := $(patsubst %,build/generated/%.inc,page messages loops)
build/generated/page.inc: scripts/explain/page.html scripts/explain/page.css $(PAGE_SCRIPTS)
	$(announce)
	@{ printf 'R"page('; sed -e '/^<style>/r $(<D)/page.css' $(PAGE_SCRIPTS:%=-e '/^<script>/r %') $<; \
	  echo ')page"'; } >$@

build/generated/messages.inc: scripts/explain/messages.json
	$(announce)
	@{ printf 'R"json('; cat $<; echo ')json"'; } >$@

build/generated/loops.inc: $(patsubst %,snippets/%.hpp,next_prefix next_shifted next_minus_one nextval brute_force)
	$(announce)
	@for file in $^; do printf '{"%s", R"(' $${file#*/}; sed -n '/^  for (/,/^  }/s/^  //p' $$file; echo ')"},'; done >$@

UNIT_explain := $(wildcard scripts/explain/*.cpp)
$(call units,explain): $(EMBEDDED)

$(EXPLAIN): $(call units,explain) $(VERSION)
	$(announce)
	@$(HOST_CXX) $^ $(LDFLAGS) $(call libraries,fmt libutf8proc) -o $@
	$(finish)

$(NODE_TOOLS): scripts/package.json | setup
	$(announce)
	@cp $< $(@D) && cd $(@D) && npm install --silent --no-audit --no-fund --ignore-scripts && touch installed

PROPERTY_SOURCES := $(wildcard tests/snippets/*.cpp)
GTEST := -lgtest_main -lgtest

# The tests are a few units too.
UNIT_property := tests/snippets/property.cpp
UNIT_properties := $(filter-out $(UNIT_property),$(PROPERTY_SOURCES))
UNIT_sanitized := $(PROPERTY_SOURCES)
UNIT_judge-tests := $(wildcard tests/judge/*/*.cpp)
UNIT_project-tests := $(wildcard $(patsubst %,tests/%/*.cpp,support tamper explain project))
FLAGS_property := -D_GLIBCXX_ASSERTIONS
FLAGS_properties := -O1 -D_GLIBCXX_ASSERTIONS
# Unoptimised, so that the sanitizers see even a read whose value is never used.
FLAGS_sanitized := -O0 -D_GLIBCXX_ASSERTIONS $(SANITIZE) -g1 -DKMP_SANITIZED
FLAGS_judge-tests := -O0 -D_GLIBCXX_ASSERTIONS
FLAGS_project-tests := $(FLAGS_judge-tests)

$(PROPERTIES): $(call units,properties property)
	$(announce)
	@$(HOST_CXX) -pthread $^ $(LDFLAGS) -lrapidcheck $(GTEST) -o $@
	$(finish)

$(SANITIZED): $(call units,sanitized)
	$(announce)
	@$(HOST_CXX) -pthread $(SANITIZE) $^ $(LDFLAGS) -lrapidcheck $(GTEST) -o $@

$(TESTS): $(call units,judge-tests project-tests session load adapter core hot absent) $(VERSION)
	$(announce)
	@$(HOST_CXX) -pthread $^ $(LDFLAGS) $(call libraries,$(LIBRARIES)) -lgmock $(GTEST) -o $@

$(NEON): tests/neon/main.cpp $(wildcard tests/snippets/*.hpp) snippets/fast_find.hpp | setup
	$(announce)
	@aarch64-linux-gnu-g++ -std=c++20 -O2 -static $(WARNINGS) $(INCLUDES) $< -o $@

-include $(wildcard $(addprefix build/obj/,*/*.d */*/*.d */*/*/*.d */*/*/*/*.d))

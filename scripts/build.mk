# How the programs are built. HOST_CXX builds them; CXX is only for the solutions being judged.
# Progress goes to standard error, so that `make paste` prints the submission alone.
HOST_CXX ?= g++
WARNINGS := -Wall -Wextra
INCLUDES := -Ijudge/src -Ijudge/include -Isnippets -Itests -Ibuild/generated
COMPILE = $(HOST_CXX) -std=c++20 $(WARNINGS) $(INCLUDES) -pthread -MMD -MP $(CPPFLAGS)
SANITIZE := -fsanitize=address,undefined -fno-sanitize-recover=all
announce = @mkdir -p $(@D) && echo '  building $@' >&2
.DELETE_ON_ERROR:

JUDGE := build/bin/kmp-judge
EXPLAIN := build/bin/kmp-explain
NODE_TOOLS := build/node/installed
PROPERTIES := build/bin/properties
SANITIZED := build/bin/properties-sanitized
TESTS := build/bin/tests
BENCH := build/bin/bench
NEON := build/bin/neon-test
SNIPPETS := $(wildcard snippets/*.hpp)
objects = $(patsubst %.cpp,build/obj/$(1)/%.o,$(2))

# One set-up for all goals, since two installers cannot run at once.
JOBS_judge = $(if $(EVERYTHING),properties)
JOBS_test := test
JOBS_lint := lint
JOBS_bench := bench
JOBS_test-neon := neon
JOBS_test-browser := browser
JOBS_test-mutants := properties
.PHONY: setup
setup:
	@scripts/setup.sh judge $(foreach goal,$(MAKECMDGOALS),$(JOBS_$(goal)))

# Only the code that reads cases and outputs is hot. The rest is built for a quick first run.
JUDGE_SOURCES := judge/src/cli/options.cpp $(filter-out %/options.cpp,$(wildcard judge/src/*/*.cpp))
JUDGE_OBJECTS := $(call objects,judge,$(JUDGE_SOURCES))
JUDGE_LIBRARIES := -lyaml-cpp -lfmt -lrapidcheck -lxxhash -lutf8proc -lpugixml
HOT := $(addprefix build/obj/judge/judge/src/,check/compare.o check/excerpt.o base/decode.o)
PRECOMPILED := build/obj/judge/precompiled.hpp

$(PRECOMPILED).gch: judge/src/precompiled.hpp scripts/build.mk | setup
	$(announce)
	@cp $< $(PRECOMPILED) && $(COMPILE) -x c++-header $(PRECOMPILED) -o $@

build/obj/judge/%.o: %.cpp $(PRECOMPILED).gch
	$(announce)
	@$(COMPILE) $(if $(filter $@,$(HOT)),-O2,-include $(PRECOMPILED)) -c $< -o $@

$(JUDGE): $(JUDGE_OBJECTS)
	$(announce)
	@$(HOST_CXX) -pthread $^ $(LDFLAGS) $(JUDGE_LIBRARIES) -o $@

# The page is one string in the program, with its style and script written in.
build/generated/page.inc: $(addprefix scripts/explain/,page.html page.css player.js)
	$(announce)
	@{ printf 'R"page('; sed -e '/^<style>/r $(<D)/page.css' -e '/^<script>/r $(<D)/player.js' $<; \
	  echo ')page"'; } >$@

build/obj/judge/scripts/explain/json.o: build/generated/page.inc

$(EXPLAIN): $(call objects,judge,$(wildcard scripts/explain/*.cpp))
	$(announce)
	@$(HOST_CXX) $^ $(LDFLAGS) -lfmt -lutf8proc -o $@

$(NODE_TOOLS): scripts/package.json | setup
	$(announce)
	@cp $< $(@D) && cd $(@D) && npm install --silent --no-audit --no-fund --ignore-scripts && touch installed

PROPERTY_SOURCES := $(wildcard tests/snippets/*.cpp)
GTEST := -lgtest_main -lgtest

build/obj/checked/%.o: %.cpp scripts/build.mk | setup
	$(announce)
	@$(COMPILE) -D_GLIBCXX_ASSERTIONS -c $< -o $@

$(PROPERTIES): $(call objects,checked,$(PROPERTY_SOURCES))
	$(announce)
	@$(HOST_CXX) -pthread $^ $(LDFLAGS) -lrapidcheck $(GTEST) -o $@

build/obj/sanitized/%.o: %.cpp scripts/build.mk | setup
	$(announce)
	@$(COMPILE) -D_GLIBCXX_ASSERTIONS $(SANITIZE) -g1 -c $< -o $@

$(SANITIZED): $(call objects,sanitized,$(PROPERTY_SOURCES))
	$(announce)
	@$(HOST_CXX) -pthread $(SANITIZE) $^ $(LDFLAGS) -lrapidcheck $(GTEST) -o $@

TEST_SOURCES := $(wildcard $(patsubst %,tests/%/*.cpp,support judge explain project))

$(TESTS): $(call objects,checked,$(TEST_SOURCES)) $(filter-out %/main.o %/options.o,$(JUDGE_OBJECTS))
	$(announce)
	@$(HOST_CXX) -pthread $^ $(LDFLAGS) $(JUDGE_LIBRARIES) -lgmock $(GTEST) -o $@

# The searches get plain -O2, as a contest gives them.
build/obj/bench/%.o: %.cpp scripts/build.mk | setup
	$(announce)
	@$(COMPILE) -O2 -c $< -o $@

$(BENCH): $(call objects,bench,$(wildcard tests/bench/*.cpp))
	$(announce)
	@$(HOST_CXX) -pthread $^ $(LDFLAGS) -lbenchmark -lhs -lfmt -o $@

$(NEON): tests/neon/main.cpp $(wildcard tests/snippets/*.hpp) snippets/fast_find.hpp | setup
	$(announce)
	@aarch64-linux-gnu-g++ -std=c++20 -O2 -static $(WARNINGS) $(INCLUDES) $< -o $@

-include $(shell find build/obj -name '*.d' 2>/dev/null)

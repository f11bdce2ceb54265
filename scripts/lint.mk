# clang-tidy and the type check, in pieces that run in parallel and only on change. Most of their
# time goes on system headers, so a piece is many sources that are checked as one file. Headers are
# checked where they are included.
LINT_session := $(UNIT_session) $(UNIT_absent) $(UNIT_main)
LINT_load := $(UNIT_load) $(UNIT_server)
LINT_adapter := $(filter-out $(LINT_load),$(UNIT_adapter))
LINT_core := $(UNIT_core) $(UNIT_hot)
LINT_explain := $(UNIT_explain)
LINT_driver := $(wildcard judge/include/leetcode/cpp/*.cpp)
LINT_judge-tests := $(UNIT_judge-tests)
LINT_project-tests := $(UNIT_project-tests)
LINT_properties := $(PROPERTY_SOURCES)
LINT_bench := $(filter-out %/snippets.cpp,$(wildcard tests/bench/*.cpp))
LINT_PIECES := judge-tests project-tests properties session load adapter core explain bench driver
# Every other source is a piece of its own.
LINT_FILES := $(filter-out $(foreach piece,$(LINT_PIECES),$(LINT_$(piece))),\
  $(wildcard judge/src/*/*.cpp scripts/*.cpp tests/*/*.cpp tests/judge/*/*.cpp tests/project/*/*.cpp))
LINTED := $(patsubst %,build/lint/%.ok,problems $(LINT_PIECES) $(LINT_FILES))

build/lint/%.ok: $$(or $$(LINT_$$*),$$*) .clang-tidy scripts/lint-piece.sh | setup $(EMBEDDED) build/generated/all_snippets.hpp
	@mkdir -p $(@D) && INCLUDES='$(INCLUDES)' scripts/lint-piece.sh $@ $(or $(LINT_$*),$*) && touch $@

PROBLEM_SOURCES := $(filter-out %/attachments/my.cpp,$(wildcard judge/templates/*.cpp \
  $(foreach base,problems judge/templates,$(base)/*/*/*.cpp $(base)/*/submissions/*/*.cpp)))
build/lint/problems.ok: $(PROBLEM_SOURCES) $(wildcard problems/*.hpp problems/*/*/*.hpp judge/include/*.hpp judge/include/*/*/*.hpp) $(SNIPPETS) \
  .clang-tidy scripts/lint-problems.sh | setup
	@mkdir -p $(@D) && scripts/lint-problems.sh $@ $(PROBLEM_SOURCES) && touch $@

-include $(wildcard $(LINTED:=.d))

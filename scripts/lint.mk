# clang-tidy and the type check, in pieces that run in parallel and only on change. A piece is a
# folder of related sources, or else one file. Headers are checked where they are included.
LINT_FOLDERS := $(wildcard judge/src/* tests/judge/* problems/*/generators judge/templates/*/generators) \
  judge/include/leetcode/cpp scripts/explain $(addprefix tests/,explain project snippets support tamper)
LINT_FILES := $(filter-out $(LINT_FOLDERS:=/%),$(wildcard tests/*/*.cpp)) \
  $(wildcard $(foreach base,problems judge/templates,\
  $(base)/*/submissions/*/*.cpp $(base)/*/output_validator/*.cpp) judge/templates/*.cpp)
LINTED := $(patsubst %,build/lint/%.ok,problems $(LINT_FOLDERS) $(LINT_FILES))

build/lint/%.ok: % .clang-tidy scripts/lint-piece.sh | setup $(EMBEDDED) build/generated/all_snippets.hpp
	@mkdir -p $(@D) && scripts/lint-piece.sh $< $@ $(INCLUDES) && touch $@

PROBLEM_SOURCES := $(filter-out %/attachments/my.cpp,$(wildcard problems/*/*/*.cpp problems/*/submissions/*/*.cpp))
build/lint/problems.ok: $(PROBLEM_SOURCES) $(wildcard problems/*.hpp problems/*/*/*.hpp judge/include/*.hpp judge/include/*/*/*.hpp) $(SNIPPETS) \
  .clang-tidy scripts/lint-problems.sh | setup
	@mkdir -p $(@D) && scripts/lint-problems.sh $@ $(PROBLEM_SOURCES) && touch $@

-include $(wildcard $(LINTED:=.d))

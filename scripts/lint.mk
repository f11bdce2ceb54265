# clang-tidy and the type check, a file at a time, so that they run in parallel and only on change.
# Headers are checked through the files that include them.
PROGRAM_SOURCES := $(wildcard judge/src/*/*.cpp scripts/explain/*.cpp)
CONTEST_SOURCES := $(wildcard $(foreach base,problems judge/templates,$(base)/*/generators/*.cpp \
  $(base)/*/submissions/*/*.cpp $(base)/*/output_validator/*.cpp) judge/templates/*.cpp)
LINTED := $(patsubst %,build/lint/%.ok,$(PROGRAM_SOURCES) $(wildcard tests/*/*.cpp) $(CONTEST_SOURCES))

build/lint/%.ok: % .clang-tidy scripts/lint-file.sh | setup $(EMBEDDED) build/generated/all_snippets.hpp
	@mkdir -p $(@D) && scripts/lint-file.sh $< $@ $(INCLUDES) && touch $@

-include $(wildcard $(LINTED:=.d))

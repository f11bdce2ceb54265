# The benchmarks, and the peers that only they need.
BENCH := build/bin/bench
PEERS := build/bench/peers

# The searches get plain -O2, as a contest gives them. A loop of one or two cycles a letter gains or
# loses a third by where it lands, so the plain snippets and their baselines all start aligned.
ALIGNED := -falign-functions=64 -falign-loops=64
build/obj/bench/%.o: %.cpp scripts/bench.mk | setup
	$(announce)
	@$(COMPILE) -O2 $(if $(filter %/snippets.cpp,$<),$(ALIGNED)) -c $< -o $@

build/generated/all_snippets.hpp: scripts/all-snippets.sh snippets
	@mkdir -p $(@D) && $< >$@

build/obj/bench/tests/bench/snippets.o build/obj/bench/tests/bench/searchers.o: build/generated/all_snippets.hpp

$(BENCH)-snippets: $(call objects,bench,tests/bench/snippets.cpp tests/bench/timer.cpp)
	$(announce)
	@$(HOST_CXX) -pthread $^ $(LDFLAGS) -lbenchmark -ldivsufsort -lfmt -o $@

$(PEERS)/package/include: | setup
	$(announce)
	@cd $(PEERS) && tar -xf "$$(npm pack --silent stringzilla@5.1.2)" package/include

MARCH_avx2 := haswell
MARCH_avx512 := skylake-avx512
$(PEERS)/stringzilla_%.o: tests/bench/peers/stringzilla.c | $(PEERS)/package/include
	@$(HOST_CXX) -x c -O3 -march=$(MARCH_$*) -DCOUNT=stringzilla_$*_count -I$(PEERS)/package/include -c $< -o $@

# With the options that the crate's own build script gives it on x86-64.
$(PEERS)/memchr.a: tests/bench/peers/memchr.rs | setup
	$(announce)
	@MAKEFLAGS= rustc -C opt-level=3 -C codegen-units=1 --cap-lints allow --edition 2018 --crate-type rlib --crate-name memchr \
	  --cfg 'feature="std"' $(patsubst %,--cfg memchr_runtime_%,simd sse2 sse42 avx) --out-dir $(@D) \
	  $(lastword $(wildcard /usr/share/cargo/registry/memchr-2.*/src/lib.rs))
	@MAKEFLAGS= rustc --crate-name peer -C opt-level=3 -C lto --edition 2021 --crate-type staticlib --extern memchr=$(@D)/libmemchr.rlib $< -o $@

$(BENCH): $(call objects,bench,$(filter-out %/snippets.cpp,$(wildcard tests/bench/*.cpp))) \
  $(addprefix $(PEERS)/,stringzilla_avx2.o stringzilla_avx512.o memchr.a)
	$(announce)
	@$(HOST_CXX) -pthread $^ $(LDFLAGS) -lbenchmark -lhs -lfmt -ldl -o $@

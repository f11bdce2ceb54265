// Times every searcher on every row, after checking that their counts agree.
// `bench --once SCALE` instead runs fast_count once a row, for counting instructions.
#include <benchmark/benchmark.h>
#include <fmt/core.h>
#include <valgrind/callgrind.h>

#include <fstream>
#include <optional>

#include "results.hpp"

namespace {

// Keeps the best repetition: on a shared machine, noise only ever adds time.
class Collector : public benchmark::BenchmarkReporter {
 public:
  bool ReportContext(const Context&) override { return true; }
  void ReportRuns(const std::vector<Run>& runs) override {
    for (const Run& run : runs) {
      if (run.run_type != Run::RT_Iteration) continue;
      const std::string name = run.run_name.function_name;
      double& best = speeds[name.substr(0, name.find('|'))][name.substr(name.find('|') + 1)];
      best = std::max(best, run.counters.at("bytes_per_second").value / 1e9);
    }
  }
  Speeds speeds;
};

void add_row(const Row& row) {
  std::optional<size_t> agreed;
  for (const Searcher& searcher : searchers()) {
    if (row.group == Group::hostile && searcher.kind != Searcher::ours) continue;
    const std::function<size_t()> search = searcher.prepare(row);
    if (!search) continue;
    const size_t count = search();
    if (count != agreed.value_or(count)) {
      throw std::runtime_error(
          fmt::format("{}: {} counts {}, not {}", row.name, searcher.name, count, *agreed));
    }
    agreed = count;
    benchmark::RegisterBenchmark(
        (row.name + "|" + searcher.name).c_str(),
        [search, &row](benchmark::State& state) {
          while (state.KeepRunning()) benchmark::DoNotOptimize(search());
          state.SetBytesProcessed(state.iterations() * std::ssize(row.text));
        })
        ->MinTime(0.02)
        ->Repetitions(7);
  }
}

void run_once(int scale) {
  const std::vector<Row> rows = make_rows(scale);
  CALLGRIND_START_INSTRUMENTATION;
  for (const Row& row : rows) {
    const std::function<size_t()> search = searchers()[0].prepare(row);
    CALLGRIND_ZERO_STATS;
    benchmark::DoNotOptimize(search());
    CALLGRIND_DUMP_STATS_AT(row.name.c_str());
  }
}

int run(int argc, char** argv) {
  if (argc == 3 && std::string(argv[1]) == "--once") {
    run_once(std::stoi(argv[2]));
    return 0;
  }
  benchmark::Initialize(&argc, argv);
  const std::vector<Row> rows = make_rows(1);
  for (const Row& row : rows) add_row(row);
  Collector collector;
  benchmark::RunSpecifiedBenchmarks(&collector);
  fmt::print("GB/s\n\n{}", tables(rows, collector.speeds));
  if (!benchmark::GetBenchmarkFilter().empty()) return 0;
  std::ofstream("build/bench/fast-find.svg") << chart(rows, collector.speeds);
  return check_targets(rows, collector.speeds) ? 0 : 1;
}

}  // namespace

int main(int argc, char** argv) {
  try {
    return run(argc, argv);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "bench: %s\n", error.what());
    return 2;
  }
}

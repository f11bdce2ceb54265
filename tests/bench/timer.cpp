#include "timer.hpp"

#include <benchmark/benchmark.h>
#include <fmt/core.h>

#include <stdexcept>

namespace {

class Collector : public benchmark::BenchmarkReporter {
 public:
  bool ReportContext(const Context&) override { return true; }
  void ReportRuns(const std::vector<Run>& runs) override {
    for (const Run& run : runs) {
      if (run.run_type != Run::RT_Iteration) continue;
      const std::string name = run.run_name.function_name;
      const double seconds = run.cpu_accumulated_time / static_cast<double>(run.iterations);
      double& best = times[name.substr(0, name.find('|'))]
                         .emplace(name.substr(name.find('|') + 1), seconds)
                         .first->second;
      best = std::min(best, seconds);
    }
  }
  Times times;
};

bool report(const std::string& what, double ratio, const char* side, double target, bool met) {
  fmt::print("{}  {}: {:.2f} (at {} {})\n", met ? "ok  " : "MISS", what, ratio, side, target);
  return met;
}

}  // namespace

void add_contender(const std::string& row, const std::string& name,
                   const std::function<size_t()>& work) {
  static std::map<std::string, size_t> agreed;
  const size_t result = work(), wanted = agreed.emplace(row, result).first->second;
  if (result != wanted)
    throw std::runtime_error(fmt::format("{}: {} gives {}, not {}", row, name, result, wanted));
  benchmark::RegisterBenchmark((row + "|" + name).c_str(),
                               [work](benchmark::State& state) {
                                 while (state.KeepRunning()) benchmark::DoNotOptimize(work());
                               })
      ->MinTime(0.01)
      ->Repetitions(9);
}

Times time_all() {
  Collector collector;
  benchmark::RunSpecifiedBenchmarks(&collector);
  return collector.times;
}

bool at_least(const std::string& what, double ratio, double target) {
  return report(what, ratio, "least", target, ratio >= target);
}
bool at_most(const std::string& what, double ratio, double target) {
  return report(what, ratio, "most", target, ratio <= target);
}

int bench_main(int argc, char** argv, const std::function<bool()>& targets_met) {
  try {
    benchmark::Initialize(&argc, argv);
    return targets_met() ? 0 : 1;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "bench: %s\n", error.what());
    return 2;
  }
}

#include "timer.hpp"

#include <benchmark/benchmark.h>
#include <fmt/format.h>

#include <cmath>
#include <cstring>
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

// Two builds of one loop differ by up to 1.4 with where it lands, but not on every row.
constexpr double kWorseOnARow = 1.6, kWorseOnAll = 1.15;
bool worse = false;

void report(const std::string& what, double ratio, const char* side, double goal, bool met) {
  fmt::print("{}  {}: {:.2f} (at {} {})\n", met ? "met   " : "missed", what, ratio, side, goal);
}

void guard(const std::string& what, double ratio, double most) {
  worse |= ratio > most;
  fmt::print("{}  {}, time over the last release's: {:.2f} (at most {})\n",
             ratio > most ? "WORSE " : "held  ", what, ratio, most);
}

std::string as_regex(const std::string& text) {
  std::string escaped;
  for (const char byte : text)
    escaped += std::string(std::strchr("\\^$.|?*+()[]{}", byte) ? "\\" : "") + byte;
  return escaped;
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

void at_least(const std::string& what, double ratio, double goal) {
  report(what, ratio, "least", goal, ratio >= goal);
}
void at_most(const std::string& what, double ratio, double goal) {
  report(what, ratio, "most", goal, ratio <= goal);
}

void compare_with_release(Times times, const std::string& ours) {
  std::erase_if(times, [&](const auto& row) {
    return !row.second.contains("released") || !row.second.contains(ours);
  });
  if (times.empty())
    return fmt::print("git does not have the last release, so nothing is compared with it\n");
  double log_sum = 0;
  std::pair<double, std::string> worst;
  for (auto& [row, line] : times) {
    if (line[ours] > kWorseOnARow * line["released"]) {
      Collector again;
      benchmark::RunSpecifiedBenchmarks(&again, "^" + as_regex(row + "|"));
      for (const auto& [name, seconds] : again.times[row])
        line[name] = std::min(line[name], seconds);
    }
    const double ratio = line[ours] / line["released"];
    log_sum += std::log(ratio);
    worst = std::max(worst, {ratio, row});
  }
  guard("the worst row (" + worst.second + ")", worst.first, kWorseOnARow);
  guard("the geometric mean of all rows", std::exp(log_sum / static_cast<double>(times.size())),
        kWorseOnAll);
}

int bench_main(int argc, char** argv, const std::function<void()>& measure) {
  try {
    benchmark::Initialize(&argc, argv);
    measure();
    return worse ? 1 : 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "bench: %s\n", error.what());
    return 2;
  }
}

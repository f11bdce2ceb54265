// Times every searcher on every row, after checking that their counts agree.
//   bench             with the widest instructions that the machine has
//   bench --avx2      with everything held to AVX2; the caller holds glibc, by GLIBC_TUNABLES
//   bench --once N    runs fast_count once a row on N times the text, for counting instructions
#include <benchmark/benchmark.h>
#include <fmt/format.h>
#include <valgrind/callgrind.h>

#include <algorithm>
#include <cmath>

#include "searchers.hpp"
#include "timer.hpp"

// What __builtin_cpu_supports reads. Clearing a bit sends the snippet's own dispatch another way.
extern "C" struct {
  unsigned vendor, type, subtype, features;
} __cpu_model;  // NOLINT(bugprone-reserved-identifier)

namespace {

constexpr int kFirstRows = 8;  // a megabyte each, of ordinary and of repetitive text
constexpr unsigned kAvx512bw = 1U << 21;

using Line = std::map<std::string, double>;

std::pair<double, std::string> best_peer(const std::vector<Searcher>& all, const Line& line) {
  std::pair<double, std::string> best{INFINITY, ""};
  for (const Searcher& searcher : all) {
    if (searcher.kind == Searcher::peer && line.contains(searcher.name))
      best = std::min(best, {line.at(searcher.name), searcher.name});
  }
  return best;
}

void print_speeds(const std::vector<Searcher>& all, const std::vector<Row>& rows,
                  const Times& times) {
  for (const Searcher& searcher : all) fmt::print("{:>14}", searcher.name);
  fmt::print("  GB/s\n");
  for (const Row& row : rows) {
    for (const Searcher& searcher : all) {
      const Line& line = times.at(row.name);
      const double bytes = static_cast<double>(row.text.size() * row.searches());
      fmt::print("{:>14}", line.contains(searcher.name)
                               ? fmt::format("{:.3g}", bytes / line.at(searcher.name) / 1e9)
                               : "");
    }
    fmt::print("  {}\n", row.name);
  }
}

void check_goals(const std::vector<Searcher>& all, const std::vector<Row>& rows,
                 const Times& times) {
  double compared = 0, ahead = 0, log_sum = 0;
  std::pair<double, std::string> worst_list;
  for (const Row& row : rows) {
    if (row.group == Group::sampled) continue;
    const Line& line = times.at(row.name);
    const double fast = line.at("fast_count");
    if (row.text.size() >= 1024)
      worst_list = std::max(worst_list, {line.at("fast_find_all") / line.at("find_all"), row.name});
    if (row.group == Group::hostile) {
      at_least(row.name + ", speed over find_all", line.at("find_all") / fast, 1);
      continue;
    }
    const auto [seconds, peer] = best_peer(all, line);
    at_least(row.name + ", speed over " + peer, seconds / fast, 0.85);
    ahead += seconds > fast;
    if (++compared <= 3)
      at_least(row.name + ", speed over textbook KMP", line.at("textbook KMP") / fast, 25);
    if (compared <= kFirstRows) log_sum += std::log(line.at("glued KMP") / line.at("find_all"));
  }
  at_least(fmt::format("ahead of every peer on {} of {} rows", ahead, compared), ahead / compared,
           0.9);
  at_most("fast_find_all's time over find_all at worst (" + worst_list.second + ")",
          worst_list.first, 1.25);
  at_least("find_all's speed over glued KMP, geometric mean", std::exp(log_sum / kFirstRows), 1.3);
}

void check_long_patterns(const std::vector<Searcher>& all, const std::vector<Row>& rows,
                         const Times& times) {
  std::vector<double> gains;
  for (const Row& row : rows) {
    if (row.group != Group::sampled) continue;
    const Line& line = times.at(row.name);
    const double fast = line.at("fast_count");
    const size_t length = row.patterns[0].size();
    const auto [seconds, peer] = best_peer(all, line);
    at_least(row.name + ", speed over " + peer, seconds / fast, length >= 256 ? 3 : 1);
    if (length < 128) continue;
    gains.push_back(line.at("plain sampler") / fast);
    at_least(row.name + ", speed over the plain sampler", gains.back(), 0.9);
  }
  std::ranges::sort(gains);
  at_least("speed over the plain sampler from 128 bytes, median",
           (gains[gains.size() / 2] + gains[(gains.size() - 1) / 2]) / 2, 1.2);
}

void check_no_loss(const std::vector<Row>& rows, const Times& times) {
  std::vector<std::pair<double, std::string>> speeds;
  for (const Row& row : rows) {
    if (const Line& line = times.at(row.name); line.contains("released"))
      speeds.emplace_back(line.at("released") / line.at("fast_count"), row.name);
  }
  std::ranges::sort(speeds);
  // The worst row, and each other that misses.
  for (size_t i = 0; i < speeds.size() && (i == 0 || speeds[i].first < 0.9); ++i)
    at_least(speeds[i].second + ", speed over the last release", speeds[i].first, 0.9);
}

// A short text is searched in another way than a long one, so growth is measured among long ones.
void run_once(int scale) {
  const std::vector<Row> rows = make_rows(scale, 100 * scale);
  CALLGRIND_START_INSTRUMENTATION;
  for (const Row& row : rows) {
    const std::function<size_t()> search = searchers(true)[0].prepare(row);
    const std::string label = fmt::format("{} {}", row.searches(), row.name);
    CALLGRIND_ZERO_STATS;
    benchmark::DoNotOptimize(search());
    CALLGRIND_DUMP_STATS_AT(label.c_str());
  }
}

void run(bool avx2) {
  if (avx2) __cpu_model.features &= ~kAvx512bw;
  fmt::print("fast_find with {}\n", avx2 ? "AVX2" : "AVX-512");
  const std::vector<Searcher> all = searchers(avx2);
  const std::vector<Row> rows = make_rows();
  for (const Row& row : rows) {
    for (const Searcher& searcher : all) {
      if (!searcher.takes(row.group)) continue;
      if (const auto search = searcher.prepare(row)) add_contender(row.name, searcher.name, search);
    }
  }
  const Times times = time_all();
  if (!benchmark::GetBenchmarkFilter().empty()) {
    for (const auto& [row, line] : times) {
      for (const auto& [name, seconds] : line)
        fmt::print("{:12.2f} us  {}: {}\n", seconds * 1e6, row, name);
    }
    return;
  }
  print_speeds(all, rows, times);
  check_goals(all, rows, times);
  check_long_patterns(all, rows, times);
  check_no_loss(rows, times);
  compare_with_release(times, "fast_count");
}

}  // namespace

int main(int argc, char** argv) {
  const std::string mode = argc > 1 ? argv[1] : "";
  return bench_main(argc, argv, [&] {
    if (mode == "--once") return run_once(std::stoi(argv[2]));
    if (mode == "--avx2" || __builtin_cpu_supports("avx512bw")) return run(mode == "--avx2");
    fmt::print("this machine has no AVX-512, so that table is left out\n");
  });
}

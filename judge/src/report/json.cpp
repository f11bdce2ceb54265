#include <nlohmann/json.hpp>

#include "report/coverage.hpp"
#include "report/report.hpp"
#include "report/rules.hpp"

namespace judge {
namespace {

using Json = nlohmann::ordered_json;

Json rules_of(const SolutionResult& solution) {
  const auto limits = [&](std::optional<Limit> SomeLimits::*which) {
    Json list = Json::array();
    for (const Limit& limit : limits_in(solution.built, which))
      list.push_back({{"value", limit.value}, {"origin", limit.origin}});
    return list;
  };
  return {{"problem", solution.problem},
          {"solution", solution.submission.name},
          {"seconds", limits(&SomeLimits::seconds)},
          {"memory_mib", limits(&SomeLimits::memory_mib)},
          {"output_mib", limits(&SomeLimits::output_mib)},
          {"comparison", comparison_name(solution.built)},
          {"checkers", checker_names(*solution.built.plan)},
          {"sanitizers", solution.built.program.checks != Checks::none},
          {"shared_process", solution.built.mode.shares_process},
          {"examples", solution.built.examples_read},
          {"text", rules_text(solution.built)}};
}

}  // namespace

std::string json_report(const BatchResult& result) {
  Json entries = Json::array(), rules = Json::array(), unanswered = Json::array();
  for (const SolutionResult& solution : result.solutions) {
    const auto add = [&](const std::string& name, Verdict verdict, const Usage& usage,
                         const std::string& reason, const std::string& group) {
      entries.push_back({{"problem", solution.problem},
                         {"solution", solution.submission.name},
                         {"case", name},
                         {"verdict", name_of(verdict)},
                         {"cpu_ms", std::round(usage.cpu_ms * 10) / 10},
                         {"wall_ms", std::round(usage.wall_ms * 10) / 10},
                         {"memory_kib", usage.memory_kib},
                         {"expected", name_of(solution.submission.expected[0])},
                         {"reason", reason},
                         {"group", group}});
    };
    rules.push_back(rules_of(solution));
    if (solution.compile_error) add("", Verdict::CE, {}, *solution.compile_error, "");
    for (const Outcome& outcome : solution.outcomes) {
      add(outcome.name, outcome.verdict(), outcome.usage, outcome.reason, outcome.group);
      if (!hint_of(outcome).empty()) entries.back()["hint"] = hint_of(outcome);
      if (const std::optional<Coverage>& coverage = outcome.coverage)
        entries.back()["small_inputs"] = {{"bound", coverage->bound},
                                          {"total", coverage->total},
                                          {"tried", coverage->tried},
                                          {"wrong", coverage->wrong},
                                          {"failing_input", outcome.failing_part}};
    }
    for (const Outcome& outcome : solution.unanswered) {
      unanswered.push_back({{"problem", solution.problem},
                            {"solution", solution.submission.name},
                            {"case", outcome.name},
                            {"output", outcome.display.actual.lines},
                            {"cpu_ms", std::round(outcome.usage.cpu_ms * 10) / 10},
                            {"memory_kib", outcome.usage.memory_kib}});
    }
  }
  const Json report{{"results", entries},
                    {"notes", result.remarks.notes},
                    {"errors", result.remarks.errors()},
                    {"unanswered", unanswered},
                    {"rules", rules}};
  return report.dump(2, ' ', true, Json::error_handler_t::replace) + "\n";
}

}  // namespace judge

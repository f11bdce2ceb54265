#include <algorithm>

#include "base/strings.hpp"
#include "report/advice.hpp"
#include "report/coverage.hpp"
#include "report/report.hpp"
#include "report/rules.hpp"
#include "report/text.hpp"

namespace judge {
namespace {

std::string block(const std::string& title, const Strings& lines) {
  std::string text = "    " + title + (lines.empty() ? ": nothing\n" : "\n");
  for (const std::string& line : lines) text += "      " + escaped(line) + "\n";
  return text;
}

std::string block(const std::string& title, const Excerpt& part) {
  return block(part.line > 1 ? fmt::format("{}, around line {}", title, part.line) : title,
               part.lines);
}

std::string figures(const Usage& usage) {
  return fmt::format("{:5.0f} ms {:6.1f} MiB", usage.cpu_ms,
                     static_cast<double>(usage.memory_kib) / 1024);
}

std::string headline(const SolutionResult& solution) {
  const Verdict expected = solution.submission.expected[0];
  const Outcome* decisive = solution.decisive();
  if (solution.compile_error) return "CE   does not compile";
  if (decisive && solution.as_expected())
    return fmt::format("{:3}  caught by {}", name_of(decisive->verdict()), escaped(decisive->name));
  const std::string wanted = solution.submission.expects(Verdict::AC)
                                 ? ""
                                 : fmt::format(", but should get {}", name_of(expected));
  const std::string cases = counted(solution.outcomes.size(), "case");
  if (decisive) {
    const auto failed = std::count_if(solution.outcomes.begin(), solution.outcomes.end(),
                                      [](const Outcome& each) { return !each.passed(); });
    return fmt::format("{:3}  fails {} of {}{}", name_of(decisive->verdict()), failed, cases,
                       wanted);
  }
  if (solution.outcomes.empty() && solution.unjudged == 0) return "?    no case could be judged";
  if (solution.unjudged > 0)
    return fmt::format("?    {} could not be judged", counted(solution.unjudged, "case"));
  Usage most;
  for (const Outcome& outcome : solution.outcomes) {
    most = {std::max(most.cpu_ms, outcome.usage.cpu_ms), 0,
            std::max(most.memory_kib, outcome.usage.memory_kib)};
  }
  return fmt::format("AC   {:>8} {}{}", cases, figures(most), wanted);
}

std::string case_list(const SolutionResult& solution) {
  std::string text;
  size_t width = 0;
  for (const Outcome& outcome : solution.outcomes) width = std::max(width, columns(outcome.name));
  for (const Outcome& outcome : solution.outcomes) {
    text += fmt::format("  {:3}  {} {}  (wall {:.0f} ms)\n", name_of(outcome.verdict()),
                        padded(outcome.name, width), figures(outcome.usage), outcome.usage.wall_ms);
  }
  return text;
}

std::string other_failures(const SolutionResult& solution, const Outcome& shown) {
  std::map<Verdict, size_t> counts;
  for (const Outcome& outcome : solution.outcomes) {
    if (!outcome.passed() && &outcome != &shown) ++counts[outcome.verdict()];
  }
  Strings parts;
  for (const auto& [verdict, count] : counts)
    parts.push_back(fmt::format("{} on {}", name_of(verdict), counted(count, "other case")));
  return parts.empty() ? "" : "  Also " + join(parts, ", ") + "; --verbose lists every case.\n";
}

// One line a subtask.
std::string group_list(const SolutionResult& solution) {
  Strings groups;
  size_t width = 0;
  for (const Outcome& outcome : solution.outcomes) {
    if (!outcome.group.empty()) add_once(groups, outcome.group);
    width = std::max(width, columns(outcome.group));
  }
  std::string text;
  for (const std::string& group : groups) {
    size_t count = 0, passed = 0;
    Verdict verdict = Verdict::AC;
    for (const Outcome& outcome : solution.outcomes) {
      if (outcome.group != group) continue;
      ++count;
      passed += outcome.passed();
      if (verdict == Verdict::AC) verdict = outcome.verdict();
    }
    text += fmt::format("  {:3}  group {}  {} of {}\n", name_of(verdict), padded(group, width),
                        passed, counted(count, "case"));
  }
  return text;
}

std::string warnings(const std::string& messages) {
  return messages.empty() ? "" : block("the compiler warned", first_lines(messages, 20));
}

std::string notes(const Strings& list) {
  std::string text;
  for (const std::string& note : list)
    text += painted(Tone::warning, "note") + "  " + escaped(note) + "\n";
  return text;
}

// Unless it is `whole`, it has only what a user might not expect, and may be empty.
std::string rules_line(const BuiltSolution& solution, const Outcome* failure, bool whole,
                       bool named = false) {
  const std::string text = whole ? rules_text(solution) : unusual_rules_text(solution, failure);
  return text.empty() ? ""
                      : painted(Tone::faint, "rules") + " " +
                            escaped((named ? solution.plan->name + ": " : "") + text) + "\n";
}

// For the user's own solution, or for all on request.
std::string rules_lines(const BatchResult& result, const Invocation& invocation) {
  if (!invocation.own_solution && !invocation.verbose && result.solutions.size() > 1) return "";
  Strings lines;
  for (const SolutionResult& solution : result.solutions) {
    if (!solution.compile_error)
      add_once(lines, rules_line(solution.built, solution.decisive(), invocation.verbose,
                                 result.problems > 1));
  }
  return join(lines, "");
}

std::string failure_lines(const SolutionResult& solution, const Outcome& failure,
                          const Invocation& invocation) {
  const bool shorter_pass = std::ranges::any_of(solution.outcomes, [&](const Outcome& each) {
    return each.passed() && each.input_size < failure.input_size;
  });
  std::string advice = long_inputs_line(failure, shorter_pass) + slow_line(solution) +
                       advice_lines(failure, invocation);
  for (const Outcome& other : solution.outcomes) {
    if (other.coverage && &other != &failure) advice += hint_line(other);
  }
  return fmt::format("  {} on {}: {}\n{}{}    rerun: {}\n{}",
                     painted(Tone::bad, name_of(failure.verdict())), escaped(failure.name),
                     escaped(failure.reason), failure_details(failure), advice,
                     rerun_command(solution, failure, invocation), warnings(solution.warnings));
}

std::string details(const SolutionResult& solution, const Invocation& invocation) {
  if (solution.compile_error)
    return indented(join(first_lines(*solution.compile_error, 40), "\n"), "    ");
  const Outcome* failure = solution.as_expected() ? nullptr : solution.decisive();
  std::string text = failure ? failure_lines(solution, *failure, invocation) : "";
  if (failure && !invocation.verbose) text += other_failures(solution, *failure);
  if (solution.submission.meant_to_pass()) text += group_list(solution);
  if (invocation.verbose) text += case_list(solution);
  for (const Outcome& outcome : solution.outcomes) {
    if (outcome.coverage && outcome.passed())
      text += "  It is " + escaped(proven_text(*outcome.coverage)) + ".\n";
  }
  for (const Outcome& outcome : solution.unanswered) {
    text += fmt::format("  ?    {} has no answer {}\n{}{}", escaped(outcome.name),
                        figures(outcome.usage), block("input", outcome.display.input),
                        block("output", outcome.display.actual));
    if (!outcome.messages.empty())
      text += block("standard error", first_lines(outcome.messages, 14));
  }
  if (!solution.built.examples_read.empty())
    text += "  The judge read " + escaped(some_of(solution.built.examples_read)) + ".\n";
  if (failure) return text;
  if (invocation.verbose) text += warnings(solution.warnings);
  for (const Outcome& outcome : solution.outcomes) {
    if (outcome.messages.empty() || !solution.submission.meant_to_pass()) continue;
    text += block("standard error on " + escaped(outcome.name) + " (not judged)",
                  first_lines(outcome.messages, invocation.verbose ? 200 : 5));
    if (!invocation.verbose) break;
  }
  return text;
}

std::string summary(const BatchResult& result, const std::string& tests) {
  size_t accepted = 0, caught = 0, runs = 0;
  for (const SolutionResult& solution : result.solutions) {
    runs += solution.outcomes.size();
    if (solution.as_expected()) ++(solution.decisive() ? caught : accepted);
  }
  const size_t unexpected = result.solutions.size() - accepted - caught;
  Strings parts{fmt::format("{} accepted", accepted)};
  if (caught) parts.push_back(fmt::format("{} caught", caught));
  if (unexpected) parts.push_back(fmt::format("{} not as expected", unexpected));
  const Remarks& remarks = result.remarks;
  if (!remarks.faults.empty()) parts.push_back(counted(remarks.faults.size(), "error"));
  if (!remarks.doubts.empty()) parts.push_back(counted(remarks.doubts.size(), "doubt"));
  if (result.tests) parts.push_back(tests + (result.tests->succeeded() ? " passed" : " failed"));
  return fmt::format("{}: {} ({}, {})\n",
                     result.exit_code() == 0
                         ? painted(Tone::good, "PASS")
                         : painted(Tone::bad, remarks.doubts.empty() ? "FAIL" : "NO VERDICT"),
                     join(parts, ", "), counted(result.problems, "problem"), counted(runs, "run"));
}

std::string mark(bool good, const Remarks& remarks = {}) {
  if (!remarks.errors().empty() && good) return painted(Tone::warning, "?   ");
  return good ? painted(Tone::good, "ok  ") : painted(Tone::bad, "FAIL");
}

}  // namespace

std::string failure_details(const Outcome& outcome) {
  std::string text =
      outcome.display.location.empty() ? "" : "    at " + escaped(outcome.display.location) + "\n";
  text += block("input", outcome.display.input);
  if (outcome.display.dialogue) {
    Strings lines = split(*outcome.display.dialogue, "\n");
    for (std::string& line : lines)
      line.replace(0, 1, line[0] == '0' ? "solution:  " : "interactor:");
    text += block("the dialogue's last lines", lines);
  } else if (outcome.display.has_expected) {
    text += (outcome.answered ? block("expected", outcome.display.expected) : "") +
            block("actual", outcome.display.actual);
  }
  if (!outcome.messages.empty())
    text += block("standard error", first_lines(replaced(outcome.messages, "\n\t", "\n    "), 14));
  return text;
}

Widths widths_for(const std::vector<LoadedProblem>& problems, const Zips& zips) {
  Widths widths;
  for (const LoadedProblem& task : problems) {
    widths.problem = std::max(widths.problem, columns(task.problem.name));
    for (const Submission& submission : task.problem.submissions)
      widths.solution = std::max(widths.solution, columns(zips.relocated(submission.name)));
  }
  return widths;
}

std::string solution_lines(const SolutionResult& solution, const Widths& widths,
                           const Invocation& invocation) {
  return fmt::format("{}  {}  {}  {}\n{}", mark(solution.as_expected(), solution.remarks),
                     painted(Tone::faint, padded(solution.problem, widths.problem)),
                     padded(solution.submission.name, widths.solution), headline(solution),
                     details(solution, invocation));
}

std::string closing_report(const BatchResult& result, const BatchRequest& request,
                           const Widths& widths, const Invocation& invocation) {
  std::string text, failures;
  for (const SolutionResult& solution : result.solutions) {
    if (!solution.as_expected()) failures += solution_lines(solution, widths, invocation);
  }
  const std::string tests = escaped(fs::path(request.tests).stem().string());
  if (result.tests) {
    const bool passed = result.tests->succeeded();
    (passed ? text : failures) += mark(passed) + "  " + tests +
                                  (passed ? "\n"
                                          : " (" + result.tests->describe() + ")\n" +
                                                indented(result.tests->messages, "    "));
  }
  return text + notes(result.remarks.notes) + failures + rules_lines(result, invocation) +
         summary(result, tests) + doubt_lines(result.remarks);
}

std::string stress_report(const StressResult& result, const StressRequest& request,
                          const Invocation& invocation) {
  const std::string name = escaped(request.solution);
  if (result.compile_error) {
    return fmt::format("{}  {}  CE   does not compile\n{}", mark(false), name,
                       indented(join(first_lines(*result.compile_error, 40), "\n"), "    "));
  }
  const std::string start =
      notes(result.remarks.notes) +
      rules_line(result.built, result.failure ? &result.failure->outcome : nullptr, false);
  if (!result.failure) {
    return fmt::format(
        "{}{}{}  {} {} on {} from seed {}, {} different\n", start,
        result.coverage ? fmt::format("{}  {} is {}\n", mark(true, result.remarks), name,
                                      escaped(proven_text(*result.coverage)))
                        : "",
        mark(true, result.remarks), name,
        result.has_reference ? "agrees with the reference" : "is accepted by the interactor",
        counted(result.runs, "random input"), request.seed, result.different);
  }
  const Counterexample& failure = *result.failure;
  Outcome outcome = failure.outcome;
  // A small input is shown whole, so that it can be copied.
  if (const std::optional<std::string>& whole = outcome.display.whole_input) {
    outcome.display.input.lines.clear();
    for (size_t at = 0; at < whole->size(); at += outcome.display.input.lines.back().size() + 1)
      outcome.display.input.lines.push_back(whole->substr(at, whole->find('\n', at) - at));
  }
  const char* how[] = {"shrunk", "partly shrunk",
                       "not shrunk, as the generator uses neither gen.hpp nor Python's random; "
                       "other seeds reduced it"};
  const std::string origin =
      outcome.coverage
          ? ""
          : fmt::format(
                "    {}, after {}\n",
                result.shrinking == Shrinking::not_tried
                    ? "the same command finds it again"
                    : fmt::format("{} from {} to {}", how[static_cast<int>(result.shrinking)],
                                  result.first_size, counted(failure.input.size(), "byte")),
                counted(result.different, "different input"));
  return fmt::format(
      "{}{}  {}  {} {}: {}\n{}{}{}{}{}{}", start, mark(false), name, name_of(outcome.verdict()),
      outcome.coverage ? "on " + outcome.name : fmt::format("with seed {}", failure.seed),
      escaped(outcome.reason),
      failure.earlier ? block("the earlier input", first_lines(failure.earlier->first, 20)) : "",
      failure_details(outcome), origin,
      long_inputs_line(outcome, result.shrinking == Shrinking::minimal),
      advice_lines(outcome, invocation), warnings(result.warnings));
}

}  // namespace judge

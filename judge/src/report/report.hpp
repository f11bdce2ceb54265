// Verdict -> terminal, JSON, JUnit
#pragma once
#include "session/batch.hpp"
#include "session/stress.hpp"

namespace judge {

// How to repeat a run: the program as the user called it, and the options that affect a verdict.
struct Invocation {
  std::string program;
  Strings options, cases;
  fs::path shipped;  // the folder of the problems that go by name
  bool verbose = false;
  bool own_solution = false;  // and not a package's submissions
};

// The input, both outputs and standard error of a failure, as indented lines.
std::string failure_details(const Outcome& outcome);

// Of the problems' names and the solutions', in terminal columns.
struct Widths {
  size_t problem = 0, solution = 0;
};
Widths widths_for(const std::vector<LoadedProblem>& problems, const Zips& zips);

// A solution that is as expected is shown as soon as it is judged.
std::string solution_lines(const SolutionResult& solution, const Widths& widths,
                           const Invocation& invocation);
// All the rest. Failures come last, where the eye is.
std::string closing_report(const BatchResult& result, const BatchRequest& request,
                           const Widths& widths, const Invocation& invocation);
std::string stress_report(const StressResult& result, const StressRequest& request,
                          const Invocation& invocation);
std::string json_report(const BatchResult& result);
std::string junit_report(const BatchResult& result);
// Throws if a JUnit report there would replace anything but an empty file or an earlier report.
void check_junit_file(const fs::path& file);

}  // namespace judge

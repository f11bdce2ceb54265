// Verdict -> terminal, JSON, JUnit
#pragma once
#include "session/batch.hpp"
#include "session/stress.hpp"

namespace judge {

// How to repeat a run: the program as the user called it, and the options that affect a verdict.
struct Invocation {
  std::string program;
  Strings options;
  fs::path shipped;  // the folder of the problems that go by name
  bool verbose = false;
  bool own_solution = false;  // and not a package's submissions
};

// The input, both outputs and standard error of a failure, as indented lines.
std::string failure_details(const Outcome& outcome);

std::string terminal_report(const BatchResult& result, const BatchRequest& request,
                            const Invocation& invocation);
std::string stress_report(const StressResult& result, const StressRequest& request);
std::string json_report(const BatchResult& result);
std::string junit_report(const BatchResult& result);

}  // namespace judge

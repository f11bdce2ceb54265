// One program on one case. Each run starts in an empty folder.
#pragma once
#include "check/checkers.hpp"
#include "session/resources.hpp"

namespace judge {

Referees build_referees(const Problem& problem, Resources& resources);

// Throws if the case cannot be judged, which is not the solution's fault.
Outcome judge_case(const Program& solution, const Problem& problem, const Referees& referees,
                   Case test, Resources& resources);

// Runs a generator, and throws unless it succeeds. `task` completes "failed while ...".
void run_helper(const Program& helper, Command command, const std::string& task,
                Resources& resources);

// Has a reference write the case's answer. It may use the standard streams or the problem's files.
void solve(const Program& reference, const Problem& problem, const Referees& referees,
           const Case& test, const Limits& limits, const std::string& task, Resources& resources);

// What a report must say about the run as a whole.
Strings standing_notes(const Problem& problem, const Resources& resources);

// For a LeetCode solution: each example of each case as a case of its own, in the drivers' form.
void split_examples(const leetcode::Signature& signature, Problem& problem, Cache& cache);

}  // namespace judge

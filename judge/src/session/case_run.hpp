// One program on one case. Each run starts in an empty folder.
#pragma once
#include "adapter/built.hpp"
#include "check/checkers.hpp"
#include "session/resources.hpp"

namespace judge {

// Judges with one build of a solution. If `relaxed`, it gets more time and memory than the limits
// say.
using JudgeBuild = std::function<Outcome(const Program& program, bool relaxed)>;

// The sanitizers' own time and memory decide no verdict. If the sanitized build fails in a way that
// they may have caused, the plain build decides. If that one passes, the sanitized build gets wider
// limits, so that a slow case hides no error.
Outcome retry_without_sanitizers(const BuiltSolution& solution, const JudgeBuild& judge);

// Throws if the case cannot be judged, which is not the solution's fault.
Outcome judge_case(const BuiltSolution& solution, const Checkers& checkers, const Case& test,
                   Resources& resources);

Limits limits_for(const BuiltSolution& solution, const Case& test, bool relaxed);

// Its first and last steps, for running several cases at once. `outcome` is by how the run ended.
CaseRun start_case(const BuiltSolution& solution, const Program& program, bool relaxed,
                   const Case& test, Resources& resources);
Outcome end_case(const BuiltSolution& solution, const Checkers& checkers, const CaseRun& case_run,
                 const Run& run, Outcome outcome, Resources& resources);

// Gives the command an empty folder, with the files that it needs there.
void set_up(const Program& program, Command& command, const FileIo& files,
            const Resources& resources);

// Runs a generator, and throws unless it succeeds. `task` completes "failed while ...".
void run_helper(const Program& helper, Command command, const std::string& task,
                Resources& resources);

// Has a reference write the case's answer. It may use the standard streams or the problem's files.
void solve(const BuiltSolution& solution, const Checkers& checkers, const Case& test,
           const Limits& limits, const std::string& task, Resources& resources);

// What a report must say about a solution as a whole. `failure` is the one that it shows, if any.
Remarks remarks_about(const BuiltSolution& solution, const Outcome* failure,
                      const Resources& resources);

}  // namespace judge

#include "session/workshop.hpp"

#include "base/decode.hpp"
#include "base/strings.hpp"
#include "base/workers.hpp"
#include "expand/leetcode.hpp"

namespace judge {
namespace {

// A sanitized, unoptimised build needs this many times the time and the memory.
constexpr int kDebugTime = 10, kDebugMemory = 4;

std::int64_t bytes(double mib) { return static_cast<std::int64_t>(mib * kMiB); }

}  // namespace

Workshop::Workshop(const Home& home, const Settings& settings, Progress progress)
    : home_(home),
      settings_(settings),
      progress_(std::move(progress)),
      cache_(home.cache, home.cache_bound),
      runner_(settings.jobs, cache_.scratch()),
      launch_([this](const Command& command) { return run(command); }),
      compiler_(settings.build, home.root, cache_, launch_) {
  for (int i = 0; i < settings.jobs; ++i)
    fs::create_directories(cache_.scratch() / std::to_string(i) / "work");
}

fs::path Workshop::scratch(const std::string& name) const {
  return cache_.scratch() / std::to_string(worker()) / name;
}

void Workshop::for_each(const std::string& stage, size_t count,
                        const std::function<void(size_t)>& task) {
  std::atomic<size_t> done = 0;
  progress_(stage, 0, count);
  parallel_for(count, settings_.jobs, [&](size_t index) {
    task(index);
    progress_(stage, ++done, count);
  });
}

Program Workshop::build(const fs::path& file, const Problem& problem, bool is_solution) {
  if (!fs::is_regular_file(file)) throw Error("{} is not a file; check the path", shown(file));
  if (!is_cpp(file))
    throw Unsupported("{}: only C++ is supported, in a .cpp, .cc or .cxx file", shown(file));
  const Source source =
      with_driver(expand(file, home_.root, Purpose::compile),
                  settings_.function.empty() ? problem.function : settings_.function, home_.root);
  const Build build = compiler_.build({source}, is_solution);
  return {build.file, build.messages, source.files, source.leetcode, build.headers};
}

Program Workshop::build_solution(const fs::path& file, const Problem& problem) {
  return build(file, problem, true);
}

Program Workshop::build_helper(const fs::path& file, const Problem& problem) {
  Program helper = build(file, problem, false);
  if (helper.executable.empty())
    throw Error("{} does not compile; fix it first\n{}", shown(file), helper.messages);
  return helper;
}

std::optional<ReadyChecker> Workshop::build_checker(const Problem& problem) {
  if (settings_.checker.empty() && !problem.checker) return {};
  const Checker checker = settings_.checker.empty()
                              ? *problem.checker
                              : Checker{Checker::Kind::testlib, {fs::absolute(settings_.checker)}};
  const fs::path& first = checker.files[0];
  if (settings_.strict || settings_.tolerance) {
    throw Error("the checker {} decides what is right; drop --strict and --tolerance",
                shown(first));
  }
  ReadyChecker ready{checker.kind, shown(first), {first}};
  if (is_cpp(first)) {
    std::vector<Source> sources;
    sources.reserve(checker.files.size());
    for (const fs::path& file : checker.files)
      sources.push_back(expand(file, home_.root, Purpose::compile));
    const Build build = compiler_.build(sources, false);
    if (build.file.empty()) {
      throw Error(
          "the checker {} does not compile; fix it, or put its headers (testlib.h) beside it\n{}",
          ready.name, build.messages);
    }
    ready.command = {build.file};
  } else if (extension_of(first) == ".py") {
    ready.command = {find_program("python3"), first};
    if (ready.command[0].empty())
      throw Error("the checker {} needs python3; install it", ready.name);
  } else if (!is_executable(first)) {
    throw Error("the checker {} is neither C++ nor executable; check the path, or chmod +x it",
                ready.name);
  }
  return ready;
}

Run Workshop::run_helper(const Program& helper, Command command, const std::string& task) {
  command.arguments.insert(command.arguments.begin(), helper.executable);
  command.folder = scratch("work");
  command.role = Role::sanitized;
  Run result = run(command);
  if (!result.succeeded()) {
    throw Error("{} failed ({}) while {}; fix it first\n{}", shown(helper.files[0]),
                result.describe(), task, result.messages);
  }
  return result;
}

Limits Workshop::limits_for(const Problem& problem, const Case& test) const {
  Limits limits = problem.limits;
  if (settings_.seconds) limits.seconds = *settings_.seconds;
  if (settings_.memory_mib) limits.memory = bytes(*settings_.memory_mib);
  if (settings_.output_mib) limits.output = bytes(*settings_.output_mib);
  if (limits.output == 0)
    limits.output = 8 * kMiB + 2 * static_cast<std::int64_t>(fs::file_size(test.answer));
  if (settings_.build.debug) {
    limits.seconds *= kDebugTime;
    limits.memory = limits.memory * kDebugMemory + 256 * kMiB;
  }
  return limits;
}

Outcome Workshop::judge(const Program& solution, const Problem& problem, Case test,
                        const std::optional<ReadyChecker>& checker, std::optional<double> seconds) {
  const fs::path original = test.input;
  if (solution.leetcode)
    check_size(original, static_cast<std::int64_t>(fs::file_size(original)), kLargestLeetCodeCase);
  if (!settings_.raw) {
    test.input = clean_file(test.input, scratch("clean.in"));
    test.answer = clean_file(test.answer, scratch("clean.ans"));
  }
  test.rules.values = solution.leetcode;
  if (settings_.strict) test.rules.case_sensitive = test.rules.space_sensitive = true;
  if (settings_.tolerance) test.rules.absolute = test.rules.relative = settings_.tolerance;

  Command command{{solution.executable}, {},
                  scratch("work"),       test.input,
                  scratch("output"),     limits_for(problem, test),
                  Role::solution};
  if (seconds) command.limits.seconds = *seconds;
  if (settings_.build.debug) {
    command.role = Role::sanitized;
    command.environment = {
        "ASAN_OPTIONS=detect_leaks=0:handle_abort=1:handle_sigill=1:quarantine_size_mb=64",
        "UBSAN_OPTIONS=print_stacktrace=1"};
  }
  const Run result = run(command);
  if (const size_t mark = result.messages.rfind(kBadCaseMark);
      solution.leetcode && result.code == kBadCaseExit && mark != std::string::npos) {
    throw Error(
        "{}: {}; write one JSON value a line, as LeetCode shows them", shown(original),
        join(split(result.messages.substr(mark + std::string_view(kBadCaseMark).size())), " "));
  }
  Outcome outcome = check(test, result, command.output, checker, launch_);
  if (settings_.build.debug && outcome.verdict == Verdict::RE)
    outcome.location = failing_line(result.messages, solution.files);
  return outcome;
}

}  // namespace judge

#include "cli/commands.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "cli/options.hpp"
#include "listen/problem_store.hpp"
#include "listen/server.hpp"
#include "report/advice.hpp"
#include "report/text.hpp"
#include "run/system.hpp"
#include "run/terminal.hpp"
#include "session/debugger.hpp"
#include "session/scaffold.hpp"
#include "session/watch.hpp"
#include "study/one_function.hpp"
#include "study/report.hpp"
#include "study/review.hpp"

namespace judge {
namespace {

constexpr int kUsageError = 2;
constexpr size_t kMostFaults = 10;

void connect(Resources& resources) {
  resources.build_function = [&](const Sources& sources, const LoadedProblem& loaded,
                                 const std::vector<Case>& cases) {
    return study::build_function(sources, loaded, cases, resources);
  };
  resources.warn = print_error;
}

void debug(const Reproduction& reproduction) {
  print(reproduction_lines(reproduction));
  if (reproduction.debugger) run_in_terminal(*reproduction.debugger);
}

// On the failing case, or else on the one that --case names.
void debug(const SolutionResult& solution, const LoadedProblem& task, const Options& options,
           Resources& resources) {
  const Outcome* failure = solution.decisive();
  const std::vector<Case>& cases = solution.built.cases;
  if (solution.compile_error || cases.empty()) return;
  if (!failure && options.batch.only_cases.empty())
    return print(
        "No case fails, so the debugger was not opened; name a case with --case (CASE=).\n");
  debug(reproduce(resources.zips.as_folder(solution.submission.file), task,
                  failure ? *std::ranges::find(cases, failure->name, &Case::name) : cases[0],
                  failure ? failure->failing_part : "", failure ? failure->calls : "",
                  options.debugger, resources));
}

int judge_once(const Options& options, BatchRequest request, Resources& resources) {
  check_junit_file(options.junit);
  BatchResult result;
  std::vector<LoadedProblem> problems = load_batch(request, resources, result);
  const Widths widths = widths_for(problems, resources.zips);
  request.on_solution = [&](const SolutionResult& solution) {
    if (!options.json && solution.as_expected())
      print(solution_lines(solution, widths, options.invocation));
  };
  request.review = [&](const LoadedProblem& loaded, SolutionResult& solution) {
    if (options.invocation.own_solution) study::review(loaded, solution, resources);
  };
  const std::vector<LoadedProblem> debugged =
      options.debugger.empty() ? std::vector<LoadedProblem>{} : problems;
  judge_batch(std::move(problems), request, resources, result);
  const Strings& faults = result.remarks.faults;
  for (size_t i = 0; i < std::min(faults.size(), kMostFaults); ++i) print_error(faults[i]);
  print(options.json ? json_report(result)
                     : closing_report(result, request, widths, options.invocation));
  if (!options.junit.empty()) write_file(options.junit, junit_report(result));
  if (!debugged.empty()) debug(result.solutions.at(0), debugged[0], options, resources);
  return result.exit_code();
}

// Says whether a newer save cut the run short.
bool judge_watched(const Options& options, const Home& home, Watcher& watcher) {
  Resources resources(home, options.settings, show_progress);
  connect(resources);
  BatchRequest request = options.batch;
  request.on_source = [&](const fs::path& file) { watcher.add(file); };
  const Poller lookout = watcher.on_change([&] { resources.runner.cancel(); });
  try {
    judge_once(options, request, resources);
  } catch (const std::exception& error) {
    if (resources.runner.cancelled()) return true;
    print_error(resources.zips.relocated(error.what()));
  }
  return false;
}

[[noreturn]] void watch(const Options& options, const Home& home) {
  const Overrides& overrides = options.settings.overrides;
  Watcher watcher(Languages(language_files(options.settings.build, home)));
  for (const std::string& name : options.batch.folders)
    watcher.add(fs::exists(name) ? fs::path(name) : home.root / "problems" / name);
  if (options.batch.folders.empty()) watcher.add(fs::equivalent(".", home.root) ? "problems" : ".");
  for (const std::string& path :
       {overrides.solution, overrides.cases_from.string(), overrides.checker, overrides.interactor})
    watcher.add(path);
  for (;;) {
    const bool stale = judge_watched(options, home, watcher);
    if (!options.json)
      print(painted(Tone::faint, stale ? "saved again, so that run was cancelled"
                                       : "waiting for a save; Ctrl-C stops") +
            "\n\n");
    watcher.wait();
  }
}

int stress(Options options, Resources& resources) {
  const fs::path folder =
      options.target.empty() ? "." : find_problem(options.target, resources.home, resources.zips);
  Overrides overrides = options.settings.overrides;
  overrides.solution = options.stress.solution;
  overrides.only_settings = true;
  if (options.save && resources.cache.holds(folder))
    throw Error("--save cannot add a case to a zip file; unpack it first");
  const LoadedProblem task = resources.load(folder, overrides);
  if (options.stress.solution.empty()) options.stress.solution = only_solution(task.problem);
  const StressResult result = stress(task, options.stress, resources);
  print(stress_report(result, options.stress, options.invocation));
  const auto save = [&](const std::string& input, const std::string& answer) {
    print("    saved as " + escaped(shown(save_case(task.problem.folder, input, answer))) + "\n");
  };
  if (const std::optional<Counterexample>& failure = result.failure; failure && options.save) {
    if (failure->outcome.coverage && failure->answer.empty())
      throw Error("no one or two inputs show this failure, so --save has no case to add");
    if (failure->earlier) save(failure->earlier->first, failure->earlier->second);
    save(failure->input, failure->answer);
  } else if (failure) {
    print("    --save (SAVE=1 for make) keeps it as a case\n");
  }
  if (const auto& failure = result.failure; failure && !options.debugger.empty()) {
    const std::string& part = failure->outcome.failing_part;
    debug(reproduce(
        options.stress.solution, task, task.plan->make_case("the failing input", "", ""),
        part.empty() ? failure->input : part, failure->outcome.calls, options.debugger, resources));
  }
  print(doubt_lines(result.remarks));
  return result.exit_code();
}

int study_file(const Options& options, Resources& resources) {
  std::string language = options.language;
  for (const char* name : {"LC_ALL", "LC_MESSAGES", "LANG"}) {
    if (language.empty()) language = environment(name);
  }
  const study::FileResult result = study::judge_file(resources);
  if (!result.remarks.faults.empty()) print_error(result.remarks.faults[0]);
  print(study::report_of(result, options.invocation, language.starts_with("zh")));
  return result.exit_code();
}

int expand(const Options& options, Resources& resources) {
  const std::string& target = options.target;
  const bool is_file =
      (fs::is_regular_file(target) && !is_zip(target)) || resources.builder.languages().of(target);
  print(resources.builder.paste(
      is_file
          ? fs::path(target)
          : preferred_solution(
                resources.load(find_problem(target, resources.home, resources.zips), {}).problem)));
  return 0;
}

int listen(const Options& options, const Home& home) {
  ProblemStore store(options.target.empty() ? "." : options.target,
                     find_template(options.solution_template, home));
  const auto ready = [](int port) {
    print(fmt::format(
        "listening on 127.0.0.1:{}; click Competitive Companion's button. Ctrl-C stops.\n", port));
  };
  const auto received = [&](const Message& message) {
    const Stored stored = store.store(message);
    std::string text =
        fmt::format("{}: {}\n", escaped(message.name), counted(stored.new_samples, "new sample"));
    for (const std::string& note : stored.notes) text += "  note: " + escaped(note) + "\n";
    print(fmt::format(
        "{0}  edit:  {1}\n  judge: {2} run {3}\n  To stress it, write small.cpp and naive.cpp in "
        "{4}. The first prints an input for a seed, and the second is a brute force.\n  stress: "
        "{2} stress {3}\n",
        text, shell_word(operand(stored.solution)), shell_word(options.invocation.program),
        shell_word(operand(stored.folder)), shell_word(operand(stored.folder / "generators"))));
  };
  serve_companion(options.port, {ready, received, print_error});
  return 0;
}

int create(const Options& options, const Home& home) {
  const bool leetcode =
      options.leetcode || fs::path(options.target).filename().string().starts_with("leetcode");
  scaffold(options.target, leetcode, home.root);
  print(fmt::format("Its README says what to edit. Judge it with: {} run {}\n",
                    shell_word(options.invocation.program), shell_word(operand(options.target))));
  return 0;
}

int dispatch(Options options) {
  if (options.action == Options::Action::help) {
    print(options.help);
    return 0;
  }
  const Home home = find_home(sys::own_executable(options.invocation.program));
  options.invocation.shipped = home.root / "problems";
  using Action = Options::Action;
  if (options.action == Action::listen) return listen(options, home);
  if (options.action == Action::create) return create(options, home);
  if (options.watch) watch(options, home);
  if (options.action == Action::expand) options.settings.jobs = 1;
  Resources resources(home, options.settings, show_progress);
  connect(resources);
  try {
    if (options.action == Action::study) return study_file(options, resources);
    if (options.action == Action::stress) return stress(options, resources);
    if (options.action == Action::expand) return expand(options, resources);
    return judge_once(options, options.batch, resources);
  } catch (const Error& error) {
    throw Error("{}", resources.zips.relocated(error.what()));
  }
}

}  // namespace

int run_command(int argc, char** argv) {
  try {
    return dispatch(parse_options(argc, argv));
  } catch (const fs::filesystem_error& error) {
    print_error(fmt::format("{}: {}; check the path, its permissions and the free space",
                            error.path1().string(), error.code().message()));
  } catch (const std::exception& error) {
    print_error(error.what());
  }
  return kUsageError;
}

}  // namespace judge

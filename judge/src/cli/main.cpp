#include "cli/options.hpp"
#include "report/text.hpp"
#include "run/system.hpp"
#include "session/scaffold.hpp"
#include "session/watch.hpp"

namespace judge {
namespace {

constexpr int kUsageError = 2;
constexpr size_t kMostFaults = 10;

// With a watcher, tells it everything that the run reads.
int run_once(const Options& options, const Home& home, Watcher* watcher) {
  Workshop workshop(home, options.settings, show_progress);  // first, while the judge is small
  BatchResult result;
  const std::vector<Problem> problems = load_batch(options.batch, home, result);
  for (const Problem& problem : problems) {
    if (watcher) watcher->add(problem.folder);
  }
  judge_batch(problems, options.batch, workshop, result);
  for (const std::string& file : result.sources) {
    if (watcher) watcher->add(file);
  }
  for (size_t i = 0; i < std::min(result.faults.size(), kMostFaults); ++i)
    print_error(result.faults[i]);
  print(options.json ? json_report(result)
                     : terminal_report(result, options.batch, options.invocation));
  if (!options.junit.empty()) write_file(options.junit, junit_report(result));
  return result.exit_code();
}

int run(const Options& options, const Home& home) {
  if (!options.watch) return run_once(options, home, nullptr);
  Watcher watcher;
  for (const std::string& name : options.batch.folders) watcher.add(find_problem(name, home));
  if (options.batch.folders.empty()) watcher.add(".");
  for (const std::string& path :
       {options.batch.solution, options.batch.cases_from, options.settings.checker})
    watcher.add(path);
  for (;;) {
    try {
      run_once(options, home, &watcher);
    } catch (const std::exception& error) {
      print_error(error.what());
    }
    if (!options.json) print(painted(Tone::faint, "waiting for a save; Ctrl-C stops") + "\n\n");
    watcher.wait();
  }
}

int stress(const Options& options, const Home& home) {
  Workshop workshop(home, options.settings, show_progress);
  const Problem problem =
      load_problem(options.target.empty() ? "." : find_problem(options.target, home));
  const StressResult result = stress(problem, options.stress, workshop);
  print(stress_report(result, options.stress));
  if (result.failure) {
    print(options.save
              ? "    saved as " + escaped(shown(save_case(problem.folder, *result.failure))) + "\n"
              : "    --save (SAVE=1 for make) keeps it as a case\n");
  }
  return result.failure || result.compile_error ? 1 : 0;
}

int expand(const std::string& target, const Home& home) {
  const bool is_file = fs::is_regular_file(target) || is_cpp(target);
  const fs::path file =
      is_file ? fs::path(target) : preferred_solution(load_problem(find_problem(target, home)));
  print(expand(file, home.root, Purpose::paste).text);
  return 0;
}

int create(const Options& options, const Home& home) {
  const bool leetcode =
      options.leetcode || fs::path(options.target).filename().string().starts_with("leetcode");
  scaffold(options.target, leetcode, home.root);
  print(fmt::format("Its README says what to edit. Judge it with: {} run {}\n",
                    shell_word(options.invocation.program), shell_word(options.target)));
  return 0;
}

int dispatch(Options options) {
  if (options.action == Options::Action::help) {
    print(options.help);
    return 0;
  }
  const Home home = find_home(sys::own_executable(options.invocation.program));
  options.invocation.shipped = home.root / "problems";
  if (options.action == Options::Action::run) return run(options, home);
  if (options.action == Options::Action::stress) return stress(options, home);
  return options.action == Options::Action::expand ? expand(options.target, home)
                                                   : create(options, home);
}

}  // namespace
}  // namespace judge

int main(int argc, char** argv) {
  using namespace judge;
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

#include "cli/options.hpp"

#include <CLI/CLI.hpp>

#include "base/strings.hpp"
#include "base/version.hpp"
#include "run/system.hpp"

namespace judge {
namespace {

CLI::Validator between(double least, double most) {
  return {[=](const std::string& text) -> std::string {
            const std::optional<double> value = parse_number(text);
            if (value && *value >= least && *value <= most) return "";
            return fmt::format("'{}' is not a number from {} to {}", text, least, most);
          },
          ""};
}

// The options of this group affect a verdict, so a rerun command repeats them.
constexpr const char* kJudging = "Judging";

void add_compiler(CLI::App& command, BuildOptions& build) {
  command
      .add_option("--cxx", build.compiler,
                  "The C++ compiler, with any flags; g++ by default, and clang++ for LeetCode")
      ->type_name("COMMAND")
      ->group(kJudging)
      ->envname("CXX");
  command.add_option("--include", build.includes, "A folder of your own headers; may be repeated")
      ->type_name("FOLDER")
      ->group(kJudging)
      ->allow_extra_args(false);
}

void add_settings(CLI::App& command, Settings& settings) {
  Overrides& overrides = settings.overrides;
  const auto number = [&](const char* name, const char* unit, double least, const char* help,
                          const std::function<void(double)>& take) {
    command.add_option_function<double>(name, take, help)
        ->type_name(unit)
        ->check(between(least, 1e6))
        ->group(kJudging);
  };
  const auto limit = [&](const char* name, const char* unit, std::optional<Limit>& value,
                         double least, const char* help) {
    number(name, unit, least, help, [&value, name](double given) { value = {given, name}; });
  };
  const auto text = [&](const char* name, const char* unit, std::string& value, const char* help) {
    return command.add_option(name, value, help)->type_name(unit)->group(kJudging);
  };
  limit("--time-limit", "SECONDS", overrides.limits.seconds, 0.001, "CPU time for one case");
  limit("--memory-limit", "MIB", overrides.limits.memory_mib, 1, "Memory for one case");
  limit("--output-limit", "MIB", overrides.limits.output_mib, 0.001, "Output of one case");
  number("--tolerance", "E", 0, "Allow this absolute or relative error in numbers",
         [&overrides](double given) { overrides.tolerance = given; });
  command.add_flag("--strict", overrides.strict, "Whitespace and letter case must match too")
      ->group(kJudging);
  command.add_flag("--ignore-case", overrides.ignore_case, "Letter case need not match")
      ->group(kJudging);
  CLI::Option* raw =
      command.add_flag("--raw", settings.raw, "Use the cases' bytes untouched")->group(kJudging);
  text("--encoding", "NAME", overrides.encoding,
       "Of the cases and the examples, such as gbk; UTF-8 by default")
      ->excludes(raw);
  command
      .add_flag("--any-order{true}", overrides.any_order,
                "LeetCode lists may be in any order; =deep for inner lists too")
      ->group(kJudging);
  text("--checker", "FILE", overrides.checker, "A testlib checker: source or executable");
  text("--interactor", "FILE", overrides.interactor, "A testlib interactor: source or executable");
  text("--file-io", "NAME", overrides.file_io,
       "Read NAME.in and write NAME.out; or input.txt,output.txt");
  text("--function", "NAME", overrides.function, "The method or the function to call");
  command.add_flag("--debug", settings.build.debug, "Build with sanitizers and checked containers")
      ->group(kJudging);
  command
      .add_flag("--plain", settings.build.plain,
                "Run a LeetCode solution without sanitizers, in a new process for each case")
      ->group(kJudging);
  add_compiler(command, settings.build);
  text("--languages", "FILE", settings.build.languages,
       "Your own languages, over the shipped ones");
  text("--std", "STANDARD", settings.build.standard,
       "Such as c++11; gnu++17 by default, gnu++2b for LeetCode");
  command.add_option("-j,--jobs", settings.jobs, "Programs at once; all cores by default")
      ->type_name("N")
      ->check(between(1, 256));
}

bool is_path(const CLI::Option& option) {
  return is_among(option.get_type_name(), "FILE FOLDER PATH");
}

// `make -C` changes the working directory, so a relative path may not be the one that was meant.
void refuse_misplaced_paths(const CLI::App& command) {
  const fs::path other = users_other_folder();
  for (const CLI::Option* option : command.get_options()) {
    const bool must_exist = is_path(*option) && option->get_name() != "--junit";
    if (other.empty() || !(must_exist || option->get_positional())) continue;
    for (const fs::path path : option->results()) {
      if (path.is_absolute() || (!must_exist && fs::exists("problems" / path / "problem.yaml")))
        continue;
      if (fs::exists(other / path) || (!fs::exists(path) && (must_exist || path.has_extension())))
        throw Error(
            "make -C looks for {0} in {1}, and not in your own folder. Give the full path, as in "
            "\"$PWD\"/{2}. Or run `make install` once, and then use kmp-judge in any folder",
            path.string(), fs::current_path().string(), shell_word(path.string()));
    }
  }
}

Strings judging_options(const CLI::App& command) {
  Strings words;
  for (const CLI::Option* option : command.get_options()) {
    if (option->get_group() != kJudging || option->count() == 0) continue;
    for (const std::string& value : option->results()) {
      const bool flag = option->get_expected_min() == 0;
      words.push_back(option->get_name() + (flag && value != "true" ? "=" + value : ""));
      if (!flag) words.push_back(is_path(*option) ? shown(value) : value);
    }
  }
  return words;
}

void add_debugger(CLI::App& command, Options& options) {
  command
      .add_flag("--debugger{any}", options.debugger,
                "Open gdb or lldb on the failing case; =gdb or =lldb chooses")
      ->check(CLI::IsMember({"any", "gdb", "lldb"}));
}

CLI::App* add_run(CLI::App& app, Options& options) {
  CLI::App* run = app.add_subcommand("run", "Judge solutions on cases");
  run->add_option(
         "FOLDER", options.batch.folders,
         "Folders, zip files or shipped problems by name; or a source, for the cases beside it")
      ->type_name("");
  run->add_option("--solution", options.settings.overrides.solution,
                  "Judge this file instead of the submissions")
      ->type_name("FILE");
  run->add_option_function<std::string>(
         "--cases",
         [&options](const std::string& path) { options.settings.overrides.cases_from = path; },
         "Take the cases from this folder, zip or file of examples")
      ->type_name("PATH")
      ->group(kJudging);
  run->add_option("--case", options.batch.only_cases, "Run only this case; may be repeated")
      ->type_name("NAME")
      ->allow_extra_args(false);
  run->add_option("--tests", options.batch.tests, "Also run this test program, which must succeed")
      ->type_name("PROGRAM");
  run->add_option("--first", options.batch.first,
                  "Judge these problems before the others, as in a,b")
      ->type_name("NAMES");
  run->add_flag("--watch", options.watch, "Judge again whenever a file is saved");
  run->add_flag("-v,--verbose", options.invocation.verbose, "List every case");
  run->add_flag("--json", options.json, "Print the results as JSON");
  run->add_option("--junit", options.junit, "Also write the results as JUnit XML")
      ->type_name("FILE");
  add_debugger(*run, options);
  add_settings(*run, options.settings);
  return run;
}

CLI::App* add_stress(CLI::App& app, Options& options) {
  CLI::App* stress = app.add_subcommand("stress", "Find a small input on which a solution fails");
  stress->add_option("FOLDER", options.target, "A problem folder, or a shipped problem by name")
      ->type_name("");
  stress
      ->add_option("--solution", options.stress.solution,
                   "The file to test; by default the folder's one solution")
      ->type_name("FILE");
  stress->add_option("--generator", options.stress.generator, "Prints an input, given a seed")
      ->type_name("FILE");
  stress
      ->add_option("--generator-args", options.stress.generator_arguments,
                   "Given to the generator before the seed")
      ->type_name("WORDS");
  stress
      ->add_option("--reference", options.stress.reference, "A solution that is known to be right")
      ->type_name("FILE");
  stress->add_option("--seed", options.stress.seed, "The first seed; 1 by default")
      ->type_name("N")
      ->check(between(0, 1e18));
  stress->add_option("--runs", options.stress.runs, "Inputs to try; 1000 by default")
      ->type_name("N")
      ->check(between(1, 1e9));
  stress->add_flag("--save", options.save, "Add the failing input to the folder's cases");
  add_debugger(*stress, options);
  add_settings(*stress, options.settings);
  return stress;
}

// `run my.cpp` names the solution, and with no other operand the cases beside it.
void take_source_operand(Options& options) {
  Overrides& overrides = options.settings.overrides;
  Strings& operands = options.batch.folders;
  const auto source = std::find_if(operands.begin(), operands.end(), [](const std::string& name) {
    return fs::is_regular_file(name) && !is_zip(name);
  });
  if (source == operands.end() || !overrides.solution.empty()) return;
  overrides.solution = *source;
  operands.erase(source);
  if (operands.empty() && overrides.cases_from.empty())
    operands.push_back(problem_of(overrides.solution));
}

}  // namespace

Options parse_options(int argc, char** argv) {
  Options options;
  options.settings.jobs = sys::usable_cores();
  CLI::App app("A local judge. It limits resources, but is not a sandbox.", "kmp-judge");
  app.set_version_flag("--version", std::string("kmp-judge ") + kVersion, "Print the version");
  app.require_subcommand(0, 1);
  const CLI::App* run = add_run(app, options);
  CLI::App* study = app.add_subcommand("study", "Check a student's KMP: its table and its search");
  study
      ->add_option("FILE", options.settings.overrides.solution,
                   "A file with a tutorial's functions")
      ->type_name("")
      ->required();
  study->add_option("--lang", options.language, "en or zh; by default from the locale")
      ->check(CLI::IsMember({"en", "zh"}));
  add_compiler(*study, options.settings.build);
  const CLI::App* stress = add_stress(app, options);
  CLI::App* expand = app.add_subcommand("expand", "Print the single file to submit");
  expand->add_option("FILE", options.target, "A source file, or a problem for its solution")
      ->type_name("")
      ->required();
  add_compiler(*expand, options.settings.build);
  CLI::App* create = app.add_subcommand("new", "Start a problem folder");
  create->add_option("FOLDER", options.target, "A folder that does not exist yet")
      ->type_name("")
      ->required();
  create->add_flag("--leetcode", options.leetcode,
                   "For a class Solution; implied by a name leetcode-*");
  CLI::App* listen =
      app.add_subcommand("listen", "Receive problems from the Competitive Companion extension");
  listen->add_option("FOLDER", options.target, "Where they go; the working directory by default")
      ->type_name("");
  listen->add_option("--port", options.port, "27121 by default; 0 takes any that is free")
      ->type_name("N")
      ->check(between(0, 65535));
  listen->add_option("--template", options.solution_template, "What each new solution starts as")
      ->type_name("FILE");
  try {
    app.parse(argc, argv);
  } catch (const CLI::CallForHelp&) {
    options.help = app.help();
    return options;
  } catch (const CLI::CallForVersion&) {
    options.help = app.version() + "\n";
    return options;
  } catch (const CLI::ParseError& error) {
    const auto chosen = app.get_subcommands();
    throw Error("{}; see kmp-judge {}--help", error.what(),
                chosen.empty() ? "" : chosen[0]->get_name() + " ");
  }
  if (app.get_subcommands().empty())
    throw Error("name a command: run, study, stress, expand, new or listen; see kmp-judge --help");
  using Action = Options::Action;
  options.action = *run      ? Action::run
                   : *study  ? Action::study
                   : *stress ? Action::stress
                   : *expand ? Action::expand
                   : *listen ? Action::listen
                             : Action::create;
  refuse_misplaced_paths(*app.get_subcommands()[0]);
  take_source_operand(options);
  Overrides& overrides = options.settings.overrides;
  if (!options.debugger.empty() && *run &&
      (overrides.solution.empty() || options.watch || options.json))
    throw Error("--debugger needs one solution (--solution, or SRC=), and no --watch or --json");
  overrides.used = {overrides.solution,
                    overrides.checker,
                    overrides.interactor,
                    options.junit,
                    options.settings.build.languages,
                    options.stress.solution,
                    options.stress.generator,
                    options.stress.reference};
  options.invocation.program =
      contains(argv[0], "/") && !users_other_folder().empty() ? shown(argv[0]) : argv[0];
  options.invocation.own_solution = !overrides.solution.empty();
  options.invocation.options = judging_options(*study ? *study : *run);
  std::erase(options.batch.only_cases, "");
  options.invocation.cases = options.batch.only_cases;
  options.invocation.verbose |= !options.batch.only_cases.empty();
  return options;
}

}  // namespace judge

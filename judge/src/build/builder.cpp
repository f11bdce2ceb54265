#include "build/builder.hpp"

#include <algorithm>

#include "base/scan.hpp"
#include "base/strings.hpp"
#include "expand/source_text.hpp"

namespace judge {

namespace {

constexpr std::int64_t kLargestStack = 2048 * kMiB;  // Node.js counts its bytes in an int

// Whether it has a sanitizer that reserves terabytes as it starts. The executable is asked, since
// the flag may come from a wrapper or from a file.
bool has_sanitizer(const fs::path& executable) {
  const std::string bytes = read_file(executable, 2048 * kMiB);
  return std::ranges::any_of(Strings{"__asan_init", "__tsan_init", "__msan_init", "__lsan_init"},
                             [&](const std::string& symbol) { return contains(bytes, symbol); });
}

// Debian's clang names no source line without the llvm-symbolizer of its own version, unless it is
// given another program.
const std::string& symbolizer() {
  static const std::string llvm = find_program("llvm-symbolizer"),
                           path = llvm.empty() ? find_program("addr2line").string() : llvm,
                           options =
                               "allow_addr2line=1:" +
                               (path.empty() ? "" : "external_symbolizer_path='" + path + "':");
  return options;
}

// For a source that does not compile.
std::string hint_about_spaces(const Sources& sources) {
  for (const fs::path& file : sources.read) {
    const std::optional<Syntax> syntax = syntax_of(file);
    if (!syntax) continue;
    const std::string text = read_source(file, kLargestProgram),
                      plain = with_plain_spaces(text, *syntax);
    if (plain == text) continue;
    return fmt::format(
        "{}:{} has a no-break or another unusual space, as code from a web page often has. Replace "
        "each with a plain space.\n",
        shown(file), 1 + std::count(text.begin(), std::ranges::mismatch(text, plain).in1, '\n'));
  }
  return "";
}

// Above the macro, a snippet's numbers have 32 bits, and the code below it expects 64.
std::string hint_about_int_macro(const Sources& sources) {
  if (!sources.language || !sources.language->is_builtin()) return "";
  for (const auto& [name, file] : sources.files) {
    const std::string code = join(split(code_only(file.text)), " ");
    const size_t macro = code.find("define int ");
    if (macro != code.npos && code.find("namespace kmp") < macro)
      return "a snippet stands above `#define int`, so its results are still 32-bit numbers. Move "
             "it below that line";
  }
  return "";
}

}  // namespace

std::vector<fs::path> language_files(const BuildOptions& options, const Home& home) {
  std::vector<fs::path> files{home.root / "judge/languages.yaml"};
  if (const fs::path own = find_file(home.settings, "languages.yaml"); !own.empty())
    files.push_back(own);
  if (!options.languages.empty()) files.emplace_back(options.languages);
  return files;
}

Command Program::command(const Limits& limits, const Strings& more) const {
  Command command{.environment = environment,
                  .limits = limits,
                  .kind = checks != Checks::none ? ProcessKind::sanitized
                          : memory.by_request    ? ProcessKind::native
                                                 : ProcessKind::guest};
  for (const std::string& word : arguments) {
    command.arguments.push_back(
        replaced(replaced(word, "{memory}", std::to_string(limits.memory / kMiB)), "{stack_kib}",
                 std::to_string(std::min(limits.memory, kLargestStack) / 1024 * 15 / 16)));
  }
  append(command.arguments, more);
  command.limits.memory += memory.overhead;
  if (checks == Checks::none) return command;
  if (checks == Checks::own) command.limits.memory = memory_with_sanitizers(command.limits.memory);
  std::string options = "detect_leaks=0:handle_abort=1:handle_sigill=1:quarantine_size_mb=64";
  // A larger stand-in for the stack would be searched at each call of a deep recursion.
  if (checks == Checks::sanitizers)
    options += fmt::format(
        ":detect_stack_use_after_return=1:max_uar_stack_size_log=16:max_allocation_size_mb={}",
        limits.memory / kMiB);
  append(command.environment, {"ASAN_OPTIONS=" + symbolizer() + options, "LSAN_OPTIONS",
                               "UBSAN_OPTIONS=" + symbolizer() + "print_stacktrace=1"});
  return command;
}

std::string Program::relocated(std::string text) const {
  for (const auto& [copy, original] : places) text = replaced(std::move(text), copy, original);
  return text;
}

Builder::Builder(const BuildOptions& options, const Home& home, Cache& cache, Launch launch)
    : options_(options),
      home_(home),
      cache_(cache),
      launch_(std::move(launch)),
      languages_(language_files(options, home)),
      toolchain_(languages_, home.root, cache, launch_) {
  for (const std::string& folder : options.includes) {
    if (!fs::is_directory(folder))
      throw Error("{} is not a folder; give --include the folder of your headers", folder);
  }
}

Compiler& Builder::compiler() {
  const std::lock_guard lock(mutex_);
  if (!compiler_) compiler_.emplace(options_, languages_.cpp(), home_.root, cache_, launch_);
  return *compiler_;
}

Checks Builder::checks_for(const Sources& sources) const {
  if (!sources.language->takes_flags()) return Checks::none;
  if (sources.for_debugger || (sources.use == Use::solution && options_.debug))
    return Checks::debug;
  return sources.sanitized ? Checks::sanitizers : Checks::none;
}

Program Builder::build(const Sources& sources) {
  const Use use = sources.use;
  Program program = !sources.error.empty()           ? Program{"", {}, sources.error}
                    : sources.files.empty()          ? Program{"", {fs::absolute(sources.read[0])}}
                    : !sources.language              ? build_by_scripts(sources)
                    : sources.language->is_builtin() ? build_cpp(sources)
                                                     : build_by_commands(sources);
  program.name = shown(sources.given);
  program.sources = sources.read;
  program.remarks.add(sources.remarks);
  program.environment = languages_.environment();
  program.uncaught = languages_.all(&Language::uncaught);
  program.working = sources.working;
  program.language = sources.language;
  if (sources.language) {
    program.memory = sources.language->memory;
    const std::string hint = program.built() ? "" : sources.language->hint_for(program.messages);
    if (!hint.empty()) program.messages.insert(0, hint + "\n");
  }
  if (!program.built())
    program.messages.insert(
        0, hint_about_spaces(sources) + hint_about_neighbours(sources, program.messages));
  program.hint = hint_about_int_macro(sources);
  if (!program.built() && !program.hint.empty()) program.messages.insert(0, program.hint + ".\n");
  program.marked = sources.marked;
  if (program.marked && !program.built())
    program.messages.insert(0, kMarkersHint + std::string("\n"));
  const bool own_flags =
      sources.language &&
      (sources.language->is_builtin() ? !options_.compiler.empty() : program.memory.by_request);
  if (own_flags && program.built() && program.checks == Checks::none &&
      has_sanitizer(program.arguments[0])) {
    program.checks = Checks::own;
    if (use == Use::solution)
      program.remarks.note(program.name +
                           " has a sanitizer from your own flags, so it may use four times the "
                           "memory limit plus 256 MiB, and its time is not the online judge's");
  }
  program.memory.by_request &= use == Use::solution;
  if (options_.debug && use == Use::solution && program.checks == Checks::none && program.built())
    program.remarks.note(program.name + " was built as usual: --debug is for C and C++ alone");
  if (program.built() || use == Use::solution) return program;
  throw Error("{}{} does not compile; fix it{}\n{}", use == Use::checker ? "the checker " : "",
              program.name,
              contains(program.messages, "testlib.h: No such")
                  ? ", or name the folder of testlib.h with --include"
                  : " first",
              program.messages);
}

}  // namespace judge

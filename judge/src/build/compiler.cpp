#include "build/compiler.hpp"

#include <algorithm>

#include "base/files.hpp"
#include "base/scan.hpp"
#include "base/strings.hpp"

namespace judge {
namespace {

Strings compiler_command(const std::string& chosen) {
  const std::string name = !chosen.empty() ? chosen : find_program("g++").empty() ? "c++" : "g++";
  Strings command = find_program(name).empty() ? shell_words(name) : Strings{name};
  if (command.empty() || find_program(command[0]).empty()) {
    throw Error("the compiler '{}' was not found; install it, or choose another with CXX", name);
  }
  command[0] = find_program(command[0]);
  return command;
}

}  // namespace

Strings flags_for(Checks checks) {
  Strings flags =
      checks == Checks::debug ? Strings{"-O0", "-g", "-D_GLIBCXX_DEBUG"} : Strings{"-O2"};
  if (checks != Checks::none)
    append(flags, {"-fsanitize=address,undefined", "-fno-sanitize-recover=all"});
  if (checks == Checks::sanitizers) append(flags, {"-fsanitize=float-cast-overflow", "-g1"});
  return flags;
}

Compiler::Compiler(const BuildOptions& options, const Language& language, const fs::path& root,
                   Cache& cache, Launch launch)
    : language_(language),
      includes_(root / "judge/include"),
      cache_(cache),
      launch_(std::move(launch)) {
  const Strings command = compiler_command(options.compiler);
  const auto flags = std::find_if(command.begin(), command.end(),
                                  [](const std::string& word) { return word.starts_with('-'); });
  program_.assign(command.begin(), flags);
  for (const std::string& folder : options.includes) read_flags({"-I" + folder});
  read_flags({flags, command.end()});
  if (!options.standard.empty()) standard_ = "-std=" + options.standard;
  Command version{.arguments = program_};
  version.arguments.emplace_back("--version");
  const Run run = launch_(version);
  if (!run.succeeded())
    throw Error("{} does not work; choose another with CXX\n{}", join(program_, " "), run.messages);
  version_ = run.messages.substr(0, run.messages.find('\n'));
#ifdef __APPLE__
  is_for_apple_ = true;  // g++ does not name its target
#else
  is_for_apple_ = contains(run.messages, "-apple-");
#endif
  // A word of the command may name a file, as in `lib.o`, `@flags` or `-specs=mine`, or a folder.
  Strings state{run.messages, language.surroundings(), digest(command)};
  for (const std::string& word : command) {
    const std::string name = word.substr(word.starts_with("-L") ? 2 : word.find_first_of("@=") + 1);
    for (const std::string& path : {word, name}) {
      state.push_back(stamp(path));
      if (std::error_code failure; fs::is_regular_file(path, failure)) add_once(named_files_, path);
    }
  }
  if (command.size() > 1) state.push_back(fs::current_path());
  identity_ = digest(state);
}

void Compiler::read_flags(const Strings& flags) {
  for (size_t i = 0; i < flags.size(); ++i) {
    std::string flag = flags[i];
    if (is_among(flag, "-I -iquote -l -L") && i + 1 < flags.size()) flag += flags[++i];
    for (const std::string start : {"-I", "-iquote"}) {
      if (!flag.starts_with(start)) continue;
      const std::string typed = flag.substr(start.size());
      const fs::path folder =
          fs::absolute(typed.starts_with("~/") ? environment("HOME") + typed.substr(1) : typed);
      flag = start + folder.string();
      if (!folder.string().starts_with("/usr/include")) libraries_.push_back(folder);
    }
    if (flag.starts_with("-std=") || flag.starts_with("--std=")) {
      standard_ = flag;
    } else {
      const bool for_linker = flag.starts_with("-l") || flag.starts_with("-L") ||
                              flag.starts_with("-Wl,") || flag.starts_with("-fuse-ld");
      (for_linker ? link_flags_ : users_flags_).push_back(flag);
    }
  }
}

int Compiler::clang_version() const {
  const std::string_view mark = "clang version ";
  const size_t at = version_.find(mark);
  return at == version_.npos ? 0 : std::atoi(&version_[at + mark.size()]);
}

// The user's flags come last, so they win.
Strings Compiler::command_for(const Mode& mode) const {
  Strings command = program_;
  append(command,
         {"-DONLINE_JUDGE", "-pthread", "-idirafter", includes_ / "fallback",
          mode.users_standard && !standard_.empty() ? standard_ : "-std=" + mode.standard});
  append(command, flags_for(mode.checks));
  // Without this, g++ misses s[-1] of a short string, which clang++ finds.
  if (mode.checks == Checks::sanitizers && clang_version() == 0)
    command.emplace_back("-D_GLIBCXX_ASSERTIONS");
  // Its `if consteval` is true at run time too, which makes libstdc++ stop at harmless reads.
  if (clang_version() == 14)
    append(command, {"-U__cpp_if_consteval", "-Wno-builtin-macro-redefined"});
  if (!contains(join(users_flags_, " "), "-Werror"))
    append(command, {"-Wall", "-Wsign-compare", "-Wno-unused", "-Wno-unused-result",
                     "-Wno-unknown-pragmas"});
  append(command, users_flags_);
  return command;
}

std::string Compiler::preprocess(const std::string& text, const std::string& standard) {
  Strings arguments = command_for({standard, true});
  const std::string key = digest({identity_, digest(arguments), text});
  if (const auto known = cache_.find_text(key)) return *known;
  const fs::path folder = cache_.stage();
  write_file(folder / "source.cpp", text);
  append(arguments, {"-E", "-P", "-w", folder / "source.cpp"});
  const Run run =
      launch_({.arguments = arguments, .environment = {"LC_ALL=C"}, .output = folder / "result"});
  refuse_machines_fault(run);
  std::string result = read_file(folder / "result", 64 * kMiB);
  // An answer that rests on other files is not kept.
  if (!contains(text, "__has_include") && users_flags_.empty() && run.succeeded())
    cache_.keep_text(key, result);
  return result;
}

std::string Compiler::active_code(const std::string& text, const std::string& standard) {
  std::string own;
  for (const std::string& line : split(code_only(text), "\n")) {
    const std::string bare = join(split(line), "");
    if (!bare.starts_with("#include") && !bare.starts_with("#line") && !bare.starts_with("#error"))
      own += line + "\n";
  }
  return preprocess(own, standard);
}

std::vector<Include> Compiler::not_found(const std::vector<Include>& includes) {
  std::string probe;
  for (size_t i = 0; i < includes.size(); ++i)
    probe += fmt::format("#if !__has_include({})\nmissing_{}\n#endif\n", includes[i].header, i);
  const Strings words = split(includes.empty() ? "" : preprocess(probe, "gnu++2b"));
  std::vector<Include> missing;
  for (size_t i = 0; i < includes.size(); ++i) {
    if (has(words, fmt::format("missing_{}", i))) missing.push_back(includes[i]);
  }
  return missing;
}

}  // namespace judge

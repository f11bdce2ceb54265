#include "build/compiler.hpp"

#include <algorithm>

#include "base/files.hpp"
#include "base/scan.hpp"
#include "base/strings.hpp"
#include "build/prelude.hpp"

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

// Threads break in a static program before glibc 2.34.
#if defined(__GLIBC__) && __GLIBC__ * 100 + __GLIBC_MINOR__ >= 234
constexpr bool kStaticIsSafe = true;
#else
constexpr bool kStaticIsSafe = false;
#endif

std::string key_with_headers(const std::string& key, const Strings& headers) {
  Strings parts{key};
  for (const std::string& header : headers) parts.push_back(header + stamp(header));
  return digest(parts);
}

}  // namespace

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
  if (!find_program("ld.gold").empty()) link_flags_.emplace_back("-fuse-ld=gold");  // twice as fast
  for (const std::string& folder : options.includes) {
    if (!fs::is_directory(folder))
      throw Error("{} is not a folder; give --include the folder of your headers", folder);
    read_flags({"-I" + folder});
  }
  read_flags({flags, command.end()});
  if (!options.standard.empty()) standard_ = "-std=" + options.standard;
  Command version{.arguments = program_};
  version.arguments.emplace_back("--version");
  const Run run = launch_(version);
  if (!run.succeeded())
    throw Error("{} does not work; choose another with CXX\n{}", join(program_, " "), run.messages);
  version_ = run.messages.substr(0, run.messages.find('\n'));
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

// The user's flags come last, so they win.
Strings Compiler::command_for(const Mode& mode) const {
  Strings command = program_;
  append(command,
         {"-DONLINE_JUDGE", "-pthread", "-idirafter", includes_ / "fallback",
          mode.users_standard && !standard_.empty() ? standard_ : "-std=" + mode.standard});
  append(command, mode.debug ? Strings{"-O0", "-g", "-fsanitize=address,undefined",
                                       "-fno-sanitize-recover=all", "-D_GLIBCXX_DEBUG"}
                             : Strings{"-O2"});
  if (!contains(join(users_flags_, " "), "-Werror"))
    append(command, {"-Wall", "-Wno-sign-compare", "-Wno-unused", "-Wno-unused-result",
                     "-Wno-unknown-pragmas"});
  append(command, users_flags_);
  return command;
}

std::string Compiler::preprocess(const std::string& text, const std::string& standard) {
  Strings arguments = command_for({standard, true, false});
  const std::string key = digest({identity_, digest(arguments), text});
  if (const auto known = cache_.find(key)) return read_file(*known, 64 * kMiB);
  const fs::path folder = cache_.stage();
  write_file(folder / "source.cpp", text);
  append(arguments, {"-E", "-P", "-w", folder / "source.cpp"});
  const Run run =
      launch_({.arguments = arguments, .environment = {"LC_ALL=C"}, .output = folder / "result"});
  refuse_machines_fault(run);
  // An answer that rests on other files is not kept.
  return read_file(contains(text, "__has_include") || !users_flags_.empty() || !run.succeeded()
                       ? folder / "result"
                       : cache_.commit(folder / "result", key),
                   64 * kMiB);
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

Build Compiler::build(const Strings& sources, const Mode& mode) {
  const Strings flags = command_for(mode);
  Strings inputs = flags;
  append(inputs, link_flags_);
  // The user's flags may need libraries that are only shared.
  const bool linked_statically = kStaticIsSafe && mode.many_runs && !mode.debug &&
                                 users_flags_.empty() && !contains(join(link_flags_, " "), " -l");
  if (linked_statically) inputs.emplace_back("-static");
  // Added to -O2, and not in its place, so that the same precompiled header serves.
  const Strings effort = mode.runs_briefly && users_flags_.empty() ? Strings{"-Og"} : Strings{};
  append(inputs, effort);
  append(inputs, sources);
  return cached(inputs, "program", [&](const fs::path& folder) {
    Build result = compile(sources, flags, effort, linked_statically, folder);
    if (linked_statically && result.file.empty() &&
        (contains(result.messages, "ld returned") || contains(result.messages, "linker command")))
      result = compile(sources, flags, effort, false, folder);  // there are no static libraries
    if (result.file.empty()) check_toolchain(flags);
    return result;
  });
}

Build Compiler::compile(const Strings& sources, Strings flags, const Strings& effort,
                        bool linked_statically, const fs::path& folder) {
  // For clang this flag defines a macro, so its precompiled header must have had it too.
  if (linked_statically && contains(version_, "clang")) flags.emplace_back("-static");
  const auto prelude = sources.size() == 1 ? split_prelude(sources[0]) : std::nullopt;
  const Build header =
      prelude ? precompile(includes_ / "prelude" / prelude->header, flags) : Build{};
  Strings arguments = flags;
  append(arguments, effort);
  if (!header.file.empty())
    append(arguments, {"-include", fs::path(header.file).replace_extension()});
  for (size_t i = 0; i < sources.size(); ++i) {
    arguments.push_back(folder / fmt::format("source{}.cpp", i));
    write_file(arguments.back(), header.file.empty() ? sources[i] : prelude->rest);
  }
  append(arguments, link_flags_);
  if (linked_statically) arguments.emplace_back("-static");
  Build result = link(arguments, folder / "program");
  append(result.headers, header.headers);
  append(result.headers, named_files_);
  result.known &= header.file.empty() || header.known;
  return result;
}

Build Compiler::precompile(const fs::path& header, const Strings& flags) {
  Strings inputs = flags;
  inputs.push_back(header);
  std::unique_lock table(mutex_);
  std::mutex& turn = precompiling_[digest(inputs)];
  table.unlock();
  const std::lock_guard lock(turn);
  return cached(inputs, "prelude.hpp.gch", [&](const fs::path& folder) {
    fs::copy_file(header, folder / "prelude.hpp");  // read if the compiler refuses the other
    Strings arguments = flags;
    append(arguments, {"-x", "c++-header", header});
    return invoke(arguments, folder / "prelude.hpp.gch");
  });
}

// The inputs lead to the list of headers that were read, and both together to the product. So
// editing a header that the expander never saw, such as <atcoder/all>, still recompiles.
Build Compiler::cached(const Strings& inputs, const std::string& product, const Recipe& recipe) {
  const std::string key = digest({identity_, digest(inputs)});
  if (const auto list = cache_.find(key)) {
    const Strings headers = split(read_file(*list, 16 * kMiB), "\n");
    const auto entry = cache_.find(key_with_headers(key, headers));
    if (entry && fs::exists(*entry / product) && fs::exists(*entry / "warnings"))
      return {*entry / product, read_file(*entry / "warnings", kMiB), headers, true};
  }
  const fs::path folder = cache_.stage(), list = cache_.stage() / "headers";
  const auto started = fs::last_write_time(folder);
  Build result = recipe(folder);
  if (!result.known) return result;
  const std::string full_key = key_with_headers(key, result.headers);
  for (const std::string& header : result.headers) {
    std::error_code gone;
    const auto edited = fs::last_write_time(header, gone);
    // Edited during the compile: good for this run, but not to keep.
    if (edited > started && edited <= fs::file_time_type::clock::now()) return result;
  }
  write_file(folder / "warnings", result.messages);
  result.file = cache_.commit(folder, full_key) / product;
  write_file(list, join(result.headers, "\n"));
  cache_.commit(list, key);
  return result;
}

Build Compiler::invoke(Strings arguments, const fs::path& product) const {
  const fs::path rule = product.parent_path() / "rule";
  append(arguments, {"-MD", "-MT", "product", "-MF", rule, "-o", product});
  const Run run = launch_(
      {.arguments = arguments, .environment = {"LC_ALL=C", "TMPDIR=" + cache_.scratch().string()}});
  refuse_machines_fault(run);
  if (!run.succeeded()) {
    return {{},
            run.ending == Ending::exited ? run.messages : "the compiler went " + run.describe(),
            {}};
  }
  Build result{product, run.messages, prerequisites(read_file(rule, 16 * kMiB)), true};
  std::erase_if(result.headers, [&](const std::string& header) { return cache_.holds(header); });
  fs::remove(rule);
  result.known =
      std::ranges::all_of(result.headers, [](const auto& file) { return fs::exists(file); });
  return result;
}

// The compiler lists the headers of its last source alone. The linker's list has a temporary object
// for each source, so it shows whether there was another, even one that a wrapper added.
Build Compiler::link(Strings arguments, const fs::path& product) const {
  const fs::path list = product.parent_path() / "linked";
  Strings listing = arguments;
  append(listing, {"-Xlinker", "--dependency-file=" + list.string()});
  Build result = invoke(listing, product);
  if (result.file.empty() && contains(result.messages, "dependency-file"))
    result = invoke(std::move(arguments), product);
  Strings objects;
  for (std::string line : split(fs::exists(list) ? read_file(list, 16 * kMiB) : "", "\n")) {
    if (!line.ends_with(':')) continue;
    line.pop_back();
    add_once(fs::exists(line) ? result.headers : objects, line);
  }
  result.known &= objects.size() == 1;
  return result;
}

// The sources and objects that the user's command names are left out, as they may need the
// solution.
void Compiler::check_toolchain(const Strings& flags) const {
  const fs::path folder = cache_.stage();
  write_file(folder / "sample.cpp", language_.sample + "\n");
  Strings arguments = flags;
  arguments.push_back(folder / "sample.cpp");
  append(arguments, link_flags_);
  std::erase_if(arguments, [&](const std::string& word) {
    return has(named_files_, word) &&
           (has(language_.extensions, extension_of(word)) || is_among(extension_of(word), ".c .o"));
  });
  if (const Build sample = invoke(arguments, folder / "sample"); sample.file.empty())
    refuse_toolchain(described(), sample.messages);
}

}  // namespace judge

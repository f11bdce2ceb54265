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

// The prerequisites in a Make rule, as -MD writes it.
Strings prerequisites(const std::string& rule) {
  Strings names(1);
  for (size_t i = rule.find(':') + 1; i < rule.size(); ++i) {
    const std::string pair = rule.substr(i, 2);
    if (pair == "\\ " || pair == "\\#" || pair == "$$") {
      names.back() += rule[++i];
    } else if (pair == "\\\n" || rule[i] == ' ' || rule[i] == '\n') {
      if (!names.back().empty()) names.emplace_back();
    } else {
      names.back() += rule[i];
    }
  }
  std::erase(names, "");
  return names;
}

std::string key_with_headers(const std::string& key, const Strings& headers) {
  Strings parts{key};
  for (const std::string& header : headers) parts.push_back(header + stamp(header));
  return digest(parts);
}

bool is_machines_fault(const Run& run) {
  if (run.ending == Ending::signalled) return true;
  for (const std::string& line : split(run.messages, "\n")) {
    if (contains(line, " | ")) continue;  // the user's code, quoted
    for (const char* sign : {"No space left on device", "Disk quota exceeded", "File too large",
                             "File size limit exceeded", "signal terminated program",
                             "unrecognized command-line option", "' in '-std="}) {
      if (contains(line, sign)) return true;
    }
  }
  return false;
}

}  // namespace

void refuse_machines_fault(const Run& run) {
  if (run.succeeded() || !is_machines_fault(run)) return;
  throw Error(
      "the compiler failed ({}), but not on the code; check free space, CXX and the standard\n{}",
      run.describe(), run.messages);
}

Compiler::Compiler(const BuildOptions& options, const fs::path& root, Cache& cache, Launch launch)
    : includes_(root / "judge/include"), cache_(cache), launch_(std::move(launch)) {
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
  identity_ = digest({run.messages, stamp(program_[0]), environment("CPATH"),
                      environment("CPLUS_INCLUDE_PATH"), environment("LIBRARY_PATH")});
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
  // An answer about which headers exist is not kept, as they come and go.
  return read_file(
      contains(text, "__has_include") ? folder / "result" : cache_.commit(folder / "result", key),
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
  // Threads break in a static program before glibc 2.34, and the user's flags may need more
  // libraries.
  const bool linked_statically = mode.many_runs && !mode.debug && users_flags_.empty() &&
                                 !contains(join(link_flags_, " "), " -l") &&
                                 !contains(replaced(sources[0], "thread_local", ""), "thread") &&
                                 !contains(sources[0], "async");
  if (linked_statically) inputs.emplace_back("-static");
  append(inputs, sources);
  return cached(inputs, "program", [&](const fs::path& folder) {
    const auto prelude = sources.size() == 1 ? split_prelude(sources[0]) : std::nullopt;
    const Build header =
        prelude ? precompile(includes_ / "prelude" / prelude->header, flags) : Build{};
    Strings arguments = flags;
    if (!header.file.empty())
      append(arguments, {"-include", fs::path(header.file).replace_extension()});
    for (size_t i = 0; i < sources.size(); ++i) {
      arguments.push_back(folder / fmt::format("source{}.cpp", i));
      write_file(arguments.back(), header.file.empty() ? sources[i] : prelude->rest);
    }
    append(arguments, link_flags_);
    if (linked_statically) arguments.emplace_back("-static");
    Build result = invoke(arguments, folder / "program");
    if (linked_statically && result.file.empty() &&
        (contains(result.messages, "ld returned") || contains(result.messages, "linker command"))) {
      arguments.pop_back();  // this system has no static libraries
      result = invoke(arguments, folder / "program");
    }
    append(result.headers, header.headers);
    return result;
  });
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
      return {*entry / product, read_file(*entry / "warnings", kMiB), headers};
  }
  const fs::path folder = cache_.stage(), list = cache_.stage() / "headers";
  const auto started = fs::last_write_time(folder);
  Build result = recipe(folder);
  if (result.file.empty()) return result;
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
  Build result{product, run.messages, prerequisites(read_file(rule, 16 * kMiB))};
  std::erase_if(result.headers, [&](const std::string& header) { return cache_.holds(header); });
  fs::remove(rule);
  return result;
}

}  // namespace judge

#include "compile/compiler.hpp"

#include "base/files.hpp"
#include "base/strings.hpp"
#include "compile/prelude.hpp"

namespace judge {
namespace {

void append(Strings& list, const Strings& more) {
  list.insert(list.end(), more.begin(), more.end());
}

Strings compiler_command(const std::string& chosen) {
  const std::string name = !chosen.empty() ? chosen : find_program("g++").empty() ? "c++" : "g++";
  Strings command = find_program(name).empty() ? split(name) : Strings{name};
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

Compiler::Compiler(const BuildOptions& options, const fs::path& root, Cache& cache, Launch launch)
    : options_(options),
      includes_(root / "judge/include"),
      cache_(cache),
      launch_(std::move(launch)),
      command_(compiler_command(options.compiler)) {
  Command version{.arguments = command_};
  version.arguments.emplace_back("--version");
  const Run run = launch_(version);
  if (!run.succeeded())
    throw Error("{} does not work; choose another with CXX\n{}", join(command_, " "), run.messages);
  identity_ = digest({run.messages, stamp(command_[0]), environment("CPATH"),
                      environment("CPLUS_INCLUDE_PATH"), environment("LIBRARY_PATH")});
  append(command_, {"-DONLINE_JUDGE", "-pthread", "-idirafter", includes_ / "fallback"});
  if (!find_program("ld.gold").empty()) link_flags_.emplace_back("-fuse-ld=gold");  // twice as fast
}

Build Compiler::build(const std::vector<Source>& sources, bool is_solution) {
  const char* usual = sources[0].leetcode ? "gnu++2b" : "gnu++17";
  Strings flags = command_;
  flags.push_back("-std=" +
                  (options_.standard.empty() || !is_solution ? usual : options_.standard));
  append(flags, options_.debug && is_solution
                    ? Strings{"-O0", "-g", "-fsanitize=address,undefined",
                              "-fno-sanitize-recover=all", "-D_GLIBCXX_DEBUG"}
                    : Strings{"-O2"});
  Strings inputs = flags;
  for (const Source& source : sources) inputs.push_back(source.text);
  return cached(inputs, "program", [&](const fs::path& folder) {
    const auto prelude = sources.size() == 1 ? split_prelude(sources[0].text) : std::nullopt;
    const Build header =
        prelude ? precompile(includes_ / "prelude" / prelude->header, flags) : Build{};
    Strings arguments = flags;
    if (!header.file.empty())
      append(arguments, {"-include", fs::path(header.file).replace_extension()});
    for (size_t i = 0; i < sources.size(); ++i) {
      arguments.push_back(folder / fmt::format("source{}.cpp", i));
      write_file(arguments.back(), header.file.empty() ? sources[i].text : prelude->rest);
    }
    append(arguments, link_flags_);
    Build result = invoke(arguments, folder / "program");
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
    if (entry && fs::exists(*entry / product)) return {*entry / product, "", headers};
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
  if (!run.succeeded()) {
    if (is_machines_fault(run)) {
      throw Error(
          "the compiler failed ({}), but not on the code; check free space, CXX and the "
          "standard\n{}",
          run.describe(), run.messages);
    }
    return {{},
            run.ending == Ending::exited ? run.messages : "the compiler went " + run.describe(),
            {}};
  }
  Build result{product, "", prerequisites(read_file(rule, 16 * kMiB))};
  const std::string own = cache_.scratch().parent_path().parent_path() / "kmp-";
  std::erase_if(result.headers, [&](const std::string& header) { return header.starts_with(own); });
  fs::remove(rule);
  return result;
}

}  // namespace judge

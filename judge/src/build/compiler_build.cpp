// Compiles and links, and keeps what it made in the cache.
#include <algorithm>

#include "base/files.hpp"
#include "base/strings.hpp"
#include "build/compiler.hpp"
#include "build/prelude.hpp"

namespace judge {
namespace {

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

// In a Make rule, each is also a target. Apple's list has a byte for the kind of each entry, where
// 0x10 is an input, and a zero byte after each.
Strings linked_files(const std::string& list) {
  Strings files;
  const bool is_apples = list.starts_with('\0');
  for (const std::string& entry : split(list, is_apples ? std::string(1, '\0') : "\n")) {
    if (is_apples && entry.starts_with('\x10')) files.push_back(entry.substr(1));
    if (!is_apples && entry.ends_with(':')) files.push_back(entry.substr(0, entry.size() - 1));
  }
  return files;
}

}  // namespace

Build Compiler::build(const Strings& sources, const Mode& mode) {
  const Strings flags = command_for(mode);
  Strings inputs = flags;
  append(inputs, link_flags_);
  // The user's flags may need libraries that are only shared.
  const bool linked_statically = kStaticIsSafe && mode.many_runs && mode.checks == Checks::none &&
                                 users_flags_.empty() && !contains(join(link_flags_, " "), " -l");
  if (linked_statically) inputs.emplace_back("-static");
  append(inputs, added_flags(mode));
  inputs.push_back(mode.runtime);
  append(inputs, sources);
  return cached(inputs, "program", [&](const fs::path& folder) {
    Build result = compile(sources, mode, linked_statically, folder);
    if (linked_statically && result.file.empty() &&
        (contains(result.messages, "ld returned") || contains(result.messages, "linker command")))
      result = compile(sources, mode, false, folder);  // there are no static libraries
    if (result.file.empty()) check_toolchain(flags);
    return result;
  });
}

// These are added to the usual flags, and not put in their place, so that the same precompiled
// header serves.
Strings Compiler::added_flags(const Mode& mode) const {
  Strings flags = mode.flags;
  if (mode.runs_briefly && users_flags_.empty()) flags.emplace_back("-Og");
  return flags;
}

Build Compiler::compile(const Strings& sources, const Mode& mode, bool linked_statically,
                        const fs::path& folder) {
  Strings flags = command_for(mode);
  Build runtime = mode.runtime.empty() ? Build{} : compile_once(mode.runtime, flags);
  if (!mode.runtime.empty() && runtime.file.empty()) return runtime;
  // For clang this flag defines a macro, so its precompiled header must have had it too.
  if (linked_statically && contains(version_, "clang")) flags.emplace_back("-static");
  const auto prelude = sources.size() == 1 ? split_prelude(sources[0]) : std::nullopt;
  const Build header =
      prelude ? precompile(includes_ / "prelude" / prelude->header, flags, mode.precompiles)
              : Build{};
  Strings arguments = flags;
  append(arguments, added_flags(mode));
  if (!header.file.empty())
    append(arguments, {"-include", header.file.extension() == ".gch"
                                       ? fs::path(header.file).replace_extension()
                                       : header.file});
  for (size_t i = 0; i < sources.size(); ++i) {
    arguments.push_back(folder / fmt::format("source{}.cpp", i));
    write_file(arguments.back(), header.file.empty() ? sources[i] : prelude->rest);
  }
  if (!runtime.file.empty()) arguments.push_back(runtime.file);
  append(arguments, link_flags_);
  if (linked_statically) append(arguments, {"-static", "-s"});  // -s leaves out 0.5 MB of symbols
  Build result = link(arguments, folder / "program");
  std::erase(result.headers, runtime.file.string());
  append(result.headers, runtime.headers);
  append(result.headers, header.headers);
  append(result.headers, named_files_);
  result.known &= header.file.empty() || header.known;
  return result;
}

// Precompiling takes as long as reading the header three times.
Build Compiler::precompile(const fs::path& header, const Strings& flags, bool may_make) {
  Strings inputs = flags;
  inputs.push_back(header);
  if (!may_make)
    return find_cached(inputs, "prelude.hpp.gch").value_or(Build{header, "", {}, true});
  return cached_in_turn(inputs, "prelude.hpp.gch", [&](const fs::path& folder) {
    fs::copy_file(header, folder / "prelude.hpp");  // read if the compiler refuses the other
    Strings arguments = flags;
    // Otherwise clang++ instantiates the header's templates again for each program.
    if (clang_version() > 0) arguments.emplace_back("-fpch-instantiate-templates");
    append(arguments, {"-x", "c++-header", header});
    return invoke(arguments, folder / "prelude.hpp.gch");
  });
}

Build Compiler::compile_once(const std::string& source, const Strings& flags) {
  return cached_in_turn({digest(flags), source}, "runtime.o", [&](const fs::path& folder) {
    write_file(folder / "runtime.cpp", source);
    Strings arguments = without_code(flags);
    // These two flags cut the time of this step by more than half.
    append(arguments, {"-O1", "-fno-sanitize=undefined", "-w", "-c", folder / "runtime.cpp"});
    return invoke(arguments, folder / "runtime.o");
  });
}

// For what many builds share, so that only the first of them makes it.
Build Compiler::cached_in_turn(const Strings& inputs, const std::string& product,
                               const Recipe& recipe) {
  std::unique_lock table(mutex_);
  std::mutex& turn = precompiling_[digest(inputs)];
  table.unlock();
  const std::lock_guard lock(turn);
  return cached(inputs, product, recipe);
}

// The inputs lead to the list of headers that were read, and both together to the product. So
// editing a header that the expander never saw, such as <atcoder/all>, still recompiles.
std::optional<Build> Compiler::find_cached(const Strings& inputs,
                                           const std::string& product) const {
  const std::string key = digest({identity_, digest(inputs)});
  const auto list = cache_.find_text(key);
  if (!list) return {};
  const Strings headers = split(*list, "\n");
  const auto entry = cache_.find(key_with_headers(key, headers));
  if (!entry) return {};
  return Build{*entry / product, read_file(*entry / "warnings", kMiB), headers, true};
}

Build Compiler::cached(const Strings& inputs, const std::string& product, const Recipe& recipe) {
  if (const std::optional<Build> known = find_cached(inputs, product)) return *known;
  const std::string key = digest({identity_, digest(inputs)});
  const fs::path folder = cache_.stage();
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
  cache_.keep_text(key, join(result.headers, "\n"));
  return result;
}

Build Compiler::invoke(Strings arguments, const fs::path& product) const {
  const fs::path rule = product.parent_path() / "rule";
  append(arguments, {"-MD", "-MT", "product", "-MF", rule, "-o", product});
  const Run run = launch_(
      {.arguments = arguments, .environment = {"LC_ALL=C", "TMPDIR=" + cache_.scratch().string()}});
  refuse_machines_fault(run);
  if (!run.succeeded()) {
    return {
        {},
        run.ending == Ending::exited ? run.messages : "the compiler was stopped: " + run.describe(),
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
  append(listing, is_for_apple_ ? Strings{"-Xlinker", "-dependency_info", "-Xlinker", list}
                                : Strings{"-Xlinker", "--dependency-file=" + list.string()});
  // gold is twice as fast, but some compilers pass options that it does not know.
  const bool gold = !is_for_apple_ && !find_program("ld.gold").empty() &&
                    !contains(join(link_flags_, " "), "-fuse-ld");
  if (gold) listing.emplace_back("-fuse-ld=gold");
  Build result = invoke(listing, product);
  if (gold && result.file.empty() && contains(result.messages, "ld.gold: ")) {
    listing.pop_back();
    result = invoke(listing, product);
  }
  if (result.file.empty() && contains(result.messages, "dependency-file"))
    result = invoke(std::move(arguments), product);
  Strings objects;
  for (const std::string& file : linked_files(fs::exists(list) ? read_file(list, 16 * kMiB) : ""))
    add_once(fs::exists(file) ? result.headers : objects, file);
  result.known &= objects.size() == 1;
  return result;
}

// Without the sources and objects that the user's command names, as they may need the solution.
Strings Compiler::without_code(Strings arguments) const {
  std::erase_if(arguments, [&](const std::string& word) {
    return has(named_files_, word) &&
           (has(language_.extensions, extension_of(word)) || is_among(extension_of(word), ".c .o"));
  });
  return arguments;
}

void Compiler::check_toolchain(const Strings& flags) const {
  const fs::path folder = cache_.stage();
  write_file(folder / "sample.cpp", language_.sample + "\n");
  Strings arguments = flags;
  arguments.push_back(folder / "sample.cpp");
  append(arguments, link_flags_);
  const Build sample = invoke(without_code(arguments), folder / "sample");
  if (!sample.file.empty()) return;
  if (standard_.empty() && contains(sample.messages, kNewestStandard))
    throw Error("g++ 11 or clang++ 12 or later is needed, and this is {}; choose one with CXX",
                version_);
  refuse_toolchain(described(), sample.messages);
}

}  // namespace judge

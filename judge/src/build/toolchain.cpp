#include "build/toolchain.hpp"

#include <algorithm>

#include "base/strings.hpp"

namespace judge {

fs::path Toolchain::folder_in(const fs::path& top, const Sources& sources) {
  fs::path rest = sources.beside, below;
  for (std::string climb = "../"; rest.has_filename(); climb += "../", rest = rest.parent_path()) {
    const auto first = sources.files.lower_bound(climb);
    if (first == sources.files.end() || !first->first.starts_with(climb)) break;
    below = below.empty() ? rest.filename() : rest.filename() / below;
  }
  return below.empty() ? top : top / below;
}

fs::path Toolchain::lay_out(const fs::path& top, const Sources& sources) {
  fs::path folder = folder_in(top, sources);
  for (const auto& [name, file] : sources.files) {
    const fs::path copy = (folder / name).lexically_normal();
    fs::create_directories(copy.parent_path());
    write_file(copy, file.text);
    fs::permissions(copy, fs::perms::owner_exec, fs::perm_options::add);
  }
  return folder;
}

Strings Toolchain::filled(const Strings& command, const Sources& sources, const fs::path& folder) {
  // Spelled as `beside` is, so that the paths which a toolchain derives from it can be recognised.
  fs::path origin = sources.files.at(sources.main).origin;
  if (!origin.empty()) origin = fs::weakly_canonical(origin.parent_path()) / origin.filename();
  const std::pair<const char*, std::string> meanings[] = {{"{include}", include_},
                                                          {"{folder}", folder},
                                                          {"{beside}", sources.beside},
                                                          {"{origin}", origin},
                                                          {"{main}", sources.main}};
  Strings words;
  for (std::string word : command) {
    if (word == "{sources}") {
      for (const auto& [name, file] : sources.files) {
        if (!file.included && languages_.of(name) == sources.language) words.push_back("./" + name);
      }
      continue;
    }
    if (contains(word, "{libraries}")) {
      for (const fs::path& library : sources.libraries)
        words.push_back(replaced(word, "{libraries}", library.string()));
      continue;
    }
    if (word == "{main}") word = "./{main}";
    for (const auto& [name, meaning] : meanings) word = replaced(std::move(word), name, meaning);
    words.push_back(word);
  }
  if (!words.empty() && !command[0].starts_with('{'))
    words[0] = find_tool(words[0], *sources.language);
  return words;
}

Run Toolchain::run(const Strings& command, const Sources& sources, const fs::path& folder,
                   const fs::path& output) {
  Strings environment{"TMPDIR=" + cache_.scratch().string(), "PWD=" + folder.string()};
  for (const std::string& setting : sources.language ? sources.language->environment : Strings{})
    environment.push_back(replaced(setting, "{cache}", own_cache(*sources.language).string()));
  append(environment, languages_.environment());
  Run run = launch_({.arguments = sources.language ? filled(command, sources, folder) : command,
                     .environment = environment,
                     .folder = folder,
                     .output = output});
  refuse_machines_fault(run);
  return run;
}

std::pair<std::string, Run> Toolchain::ask(const Strings& command, const Sources& sources) {
  const fs::path top = cache_.stage(), answer = cache_.stage() / "answer";
  const Run ended = run(command, sources, lay_out(top, sources), answer);
  fs::remove_all(top);
  return {read_file(answer, 64 * kMiB), ended};
}

std::string Toolchain::version(const Sources& sources) {
  const std::lock_guard lock(versions_mutex_);
  const Language* language = sources.language;
  if (!versions_.contains(language))
    versions_[language] = run(language->identify, sources, cache_.scratch()).messages;
  return versions_[language];
}

std::string Toolchain::identity(const Sources& sources) {
  const Language& language = *sources.language;
  Strings parts = language.environment;
  parts.push_back(language.surroundings());
  if (!language.identify.empty()) parts.push_back(version(sources));
  for (const Strings& command : {language.build, language.run}) {
    for (const std::string& word : filled(command, sources, "."))
      parts.push_back(word + (word.starts_with('/') ? stamp(word) : ""));
  }
  return digest(parts);
}

// A version manager's shim can cost more than the program, so `locate` asks for the real one.
std::string Toolchain::find_tool(const std::string& name, const Language& language) {
  const std::lock_guard lock(mutex_);
  std::string& path = tools_[name];
  if (!path.empty()) return path;
  std::string found = find_program(name);
  if (!found.empty() && !language.locate.empty() && language.locate[0] == name) {
    Command command{.arguments = language.locate, .environment = languages_.environment()};
    command.arguments[0] = found;
    const Run run = launch_(command);
    const Strings lines = split(run.messages, "\n");
    found = !run.succeeded()                                ? ""
            : !lines.empty() && is_executable(lines.back()) ? lines.back()
                                                            : found;
  }
  if (!found.empty()) return path = found;
  throw NoToolchain("{} needs {}, which was not found; install {}", language.name, name,
                    has(language.packaged, name) ? "the package " + language.package : name);
}

fs::path Toolchain::own_cache(const Language& language) {
  const std::string key = digest({"cache of", language.key});
  const std::optional<fs::path> entry = cache_.find(key);
  return entry ? *entry : cache_.commit(cache_.stage(), key);
}

Strings prerequisites(const std::string& rules) {
  Strings names(1);
  for (size_t i = 0; i < rules.size(); ++i) {
    const std::string pair = rules.substr(i, 2);
    if (rules[i] == '#' && (i == 0 || rules[i - 1] == '\n')) {
      i = std::min(rules.find('\n', i), rules.size());
    } else if (pair == "\\ " || pair == "\\#" || pair == "$$") {
      names.back() += rules[++i];
    } else if (pair == "\\\n" || rules[i] == ' ' || rules[i] == '\n') {
      names.emplace_back();
    } else {
      names.back() += rules[i];
    }
  }
  std::erase_if(names, [](const std::string& name) { return name.empty() || name.ends_with(':'); });
  return names;
}

void refuse_machines_fault(const Run& run) {
  if (run.succeeded()) return;
  bool found = run.ending == Ending::signalled;
  for (const std::string& line : split(run.messages, "\n")) {
    for (const char* sign : {"no space left on device", "disk quota exceeded", "file too large",
                             "file size limit exceeded", "signal terminated program",
                             "internal compiler error", "please submit a bug report"})
      found |= contains(lower_case(line), sign) &&
               !contains(line, " | ");  // not the user's code, quoted
  }
  if (found)
    throw Error("the compiler failed ({}), but not on the code; check free space and memory\n{}",
                run.describe(), run.messages);
}

void refuse_toolchain(const std::string& name, const std::string& messages) {
  throw Error(
      "{} fails on an empty program too, so the solution is not at fault; check its "
      "installation, its options and the standard\n{}",
      name, messages);
}

}  // namespace judge

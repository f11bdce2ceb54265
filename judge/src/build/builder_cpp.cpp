// C++: expanded to one file, wrapped in LeetCode's driver if it needs that, and compiled.
#include "base/decode.hpp"
#include "base/strings.hpp"
#include "build/builder.hpp"
#include "expand/scan.hpp"
#include "leetcode/drivers.hpp"

namespace judge {
namespace {

constexpr const char *kContestStandard = "gnu++17", *kNewestStandard = "gnu++2b";

// The warnings about `files`, each with the code that it quotes.
std::string warnings_about(const std::vector<fs::path>& files, const std::string& messages) {
  std::string kept;
  bool keeping = false;
  for (const std::string& line : split(messages, "\n")) {
    if (!line.starts_with(' ')) keeping = false;
    for (const fs::path& file : files) {
      if (!line.starts_with(file.string() + ":") || !contains(line, " warning: ")) continue;
      keeping = true;
      kept += shown(file) + line.substr(file.string().size()) + "\n";
    }
    if (keeping && line.starts_with(' ')) kept += line + "\n";
  }
  return kept;
}

}  // namespace

// A helper was not written for the user's standard, so it gets the others too.
Build Builder::compile(const Job& job, const std::vector<Source>& sources, bool leetcode) {
  const bool solution = job.use == Use::solution, newest = leetcode || job.use == Use::checker;
  Build first = compiler().build(sources, {newest ? kNewestStandard : kContestStandard, true,
                                           solution && options_.debug, job.problem.many_runs});
  if (!first.file.empty() || solution) return first;
  for (const char* standard : {kContestStandard, kNewestStandard}) {
    if (Build other = compiler().build(sources, {standard, false, false}); !other.file.empty())
      return other;
  }
  return first;
}

Program Builder::build_cpp(const Job& job) {
  std::vector<fs::path> files = job.files, libraries = compiler().libraries();
  if (!job.solves())
    libraries.insert(libraries.end(), job.problem.libraries.begin(), job.problem.libraries.end());
  if (fs::is_directory(job.added)) libraries.push_back(job.added);
  for (const fs::path& file : list_folder(job.added)) {
    if (languages_.of(file) == job.language) files.push_back(file);
  }
  Program program;
  std::vector<Source> sources;
  std::vector<fs::path> own;
  for (const fs::path& file : files) {
    Source& source = sources.emplace_back(expand(file, home_.root, Purpose::compile, libraries));
    source.text = job.problem.filled(source.text);
    for (const fs::path& part : source.files) {
      program.sources.push_back(part);
      const std::string path = part.string();
      if (!path.starts_with((home_.root / "snippets/").string()) &&
          !path.starts_with((home_.root / "judge/include/").string()))
        own.push_back(part);
    }
  }

  std::string& text = sources[0].text;
  leetcode::Declarations declared{.classes = {}, .has_main = true, .aliases = {}};
  leetcode::Request request;
  std::optional<leetcode::Entry> entry;
  if (job.solves() && files.size() == 1) declared = leetcode::declared_in_cpp(text);
  if (!declared.has_main || !declared.classes.empty()) {
    request = request_for(job, sources[0].marked);
    const bool in_question = !declared.has_main || declared.find("Solution") ||
                             (!request.sample.list.empty() &&
                              declared.find(leetcode::designed_class(request.sample.list[0])));
    if (in_question &&
        (contains(text, "#if") || contains(text, "define") || contains(text, "endif")))
      declared = leetcode::declared_in_cpp(compiler().active_code(text, kNewestStandard));
    entry = leetcode::find_entry(declared, request);
  }
  const bool deduces_this =
      contains(join(tokens_of(code_only(entry ? text : "")), " "), "( this auto");
  if (entry) text = leetcode::with_cpp_driver(text, *entry, declared, home_.root);

  const Build build = compile(job, sources, entry.has_value());
  program.headers = build.headers;
  if (!build.file.empty()) {
    program.arguments = {build.file};
    program.messages = warnings_about(own, build.messages);
    program.sanitized = job.use == Use::solution && options_.debug;
    if (entry) program.leetcode = entry->signature();
    if (entry && !entry->note.empty()) program.notes = {entry->note};
    if (!entry && declared.find("Solution"))
      program.hint =
          "its own main was run; to call a method of class Solution instead, name it with "
          "--function";
    return program;
  }
  program.messages = build.messages;
  if (!entry && !declared.has_main) {
    // Without what the site puts before a solution, the compiler's errors would be about that.
    const bool expects_site = request.certain() || !contains(text, "#include");
    program.messages =
        leetcode::missing_class(declared, request) + "\n" + (expects_site ? "" : build.messages);
  }
  if (!entry) return program;
  if (deduces_this &&
      compile(job, {{"int main() { return [](this auto&&) { return 0; }(); }\n", {}}}, true)
          .file.empty()) {
    throw Unsupported(
        "{}: a `this auto&&` lambda needs C++23 in g++ 14 or clang++ 18, and {} rejects it; {}",
        request.file, compiler().described(),
        compiler().has_chosen_standard()
            ? "drop the older standard, and if that is not enough, "
              "choose a newer compiler with --cxx (CXX=)"
            : "install the package clang-19, and add --cxx clang++-19 (CXX=clang++-19)");
  }
  leetcode::refuse_unsupported(*entry, declared, request, false);
  if (const std::string fault = leetcode::missing_method(*entry); !fault.empty())
    program.messages = request.file + ": " + fault;
  return program;
}

std::string Builder::paste(const fs::path& file) {
  if (const Language* language = languages_.of(file);
      language && language->key != "cpp" && language->key != "c") {
    std::string text = read_text(file, 16 * kMiB);
    keep_marked_code(text, file);
    return text;
  }
  const Source source = expand(file, home_.root, Purpose::paste, compiler().libraries());
  for (const Include& include : compiler().not_found(source.left)) {
    throw Error(
        "{}: {} was not found, so the file would not be whole; name its library's folder with "
        "--include (INCLUDE=)",
        include.place, include.header);
  }
  return source.text;
}

}  // namespace judge

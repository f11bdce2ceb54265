#include "adapter/describe.hpp"

#include <algorithm>

#include "base/strings.hpp"

namespace judge::adapter {
namespace {

constexpr int kOldestJava = 11;

// Whether the preprocessor could change what the source declares.
bool has_macros(const Strings& tokens) {
  return std::ranges::adjacent_find(tokens, [](const std::string& one, const std::string& next) {
           return one == "#" && is_among(next, "if ifdef ifndef define");
         }) != tokens.end();
}

std::string ask_python(const Sources& sources, Builder& builder) {
  const std::string python = find_program("python3").empty() ? sources.language->run[0] : "python3";
  const auto [json, run] =
      builder.toolchain().ask({python, "-I", "{include}/languages/declare.py", "{main}"}, sources);
  if (run.succeeded()) return json;
  throw NoToolchain("{} could not be read: {}", shown(sources.given),
                    join(split(run.messages, "\n"), "\n"));
}

}  // namespace

std::optional<Syntax> leetcode_syntax(const Language& language) {
  if (language.is_builtin()) return Syntax::cpp;
  for (const char* extension : {".py", ".java", ".js", ".go"}) {
    if (has(language.extensions, extension)) return syntax_of(std::string("a") + extension);
  }
  return {};
}

std::string& main_text(Sources& sources) {
  return (sources.main.empty() ? sources.files.begin()->second : sources.files.at(sources.main))
      .text;
}

bool is_one_source(const Sources& sources, Syntax syntax) {
  return std::ranges::count_if(sources.files, [&](const auto& file) {
           return !file.second.included &&
                  (syntax == Syntax::cpp || syntax_of(file.first) == syntax);
         }) <= 1;
}

Declarations describe(Sources sources, Syntax syntax, bool in_full, const Strings& classes,
                      Builder& builder) {
  if (syntax == Syntax::python) return declared_in_json(ask_python(sources, builder), syntax);
  if (!is_one_source(sources, syntax)) return {syntax, true};
  const std::string& text = main_text(sources);
  const Strings tokens = tokens_of(code_only(text, syntax));
  in_full |= std::ranges::find_first_of(tokens, classes) != tokens.end();
  if (syntax == Syntax::cpp) {
    const Declarations found = declared_in_cpp(text);
    return (in_full || !found.has_main) && has_macros(tokens)
               ? declared_in_cpp(builder.compiler().active_code(text, kNewestStandard))
               : found;
  }
  if (syntax == Syntax::java) {
    // Starting its parser takes half a second, which an ordinary program need not wait for.
    if (!in_full) return {syntax, true};
    if (const int version = builder.java_version(sources); version > 0 && version < kOldestJava)
      throw NoToolchain("{}: JDK {} or later is needed to call a method, and this is JDK {}",
                        shown(sources.given), kOldestJava, version);
  }
  const char* parser = syntax == Syntax::java ? "Declare.java"
                       : syntax == Syntax::go ? "declare.go"
                                              : "declare.cjs";
  return declared_in_json(builder.ask_helper(parser, *sources.language, text), syntax);
}

}  // namespace judge::adapter

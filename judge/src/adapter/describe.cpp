#include "adapter/describe.hpp"

#include <algorithm>

#include "base/strings.hpp"

namespace judge::leetcode {
namespace {

constexpr int kOldestJava = 11;

// Whether the preprocessor could change what the source declares.
bool has_macros(const std::string& cpp) {
  const Strings tokens = tokens_of(code_only(cpp));
  return std::ranges::adjacent_find(tokens, [](const std::string& one, const std::string& next) {
           return one == "#" && is_among(next, "if ifdef ifndef define");
         }) != tokens.end();
}

}  // namespace

// The language, if it is one of the five.
std::optional<Syntax> form_of(const Language& language) {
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

Declarations describe(Sources& sources, Syntax syntax, const Clues& request, Builder& builder,
                      bool in_full) {
  if (syntax == Syntax::python) {
    const std::string python =
        find_program("python3").empty() ? sources.language->run[0] : "python3";
    const auto [json, run] = builder.toolchain().ask(
        {python, "-I", "{include}/languages/python.py", "declare", "{main}"}, sources);
    if (!run.succeeded())
      throw NoToolchain("{} could not be read: {}", request.file,
                        join(split(run.messages, "\n"), "\n"));
    return declared_in_json(json, syntax);
  }
  if (!is_one_source(sources, syntax)) return {.has_main = true};
  const std::string designed = request.designed();
  std::string& text = main_text(sources);
  if (syntax == Syntax::cpp) {
    const Declarations found = declared_in_cpp(text);
    const bool in_question =
        in_full || !found.has_main || found.find("Solution") || found.find(designed);
    return in_question && has_macros(text)
               ? declared_in_cpp(builder.compiler().active_code(text, kNewestStandard))
               : found;
  }
  if (syntax == Syntax::javascript) return declared_in_javascript(text);
  const Strings words = tokens_of(code_only(text, syntax));
  // Starting Java's parser takes half a second, which an ordinary program need not wait for.
  if (syntax == Syntax::java && !in_full && !request.certain() && !has(words, "Solution") &&
      !has(words, designed))
    return {.has_main = true};
  if (const int version = syntax == Syntax::java ? builder.java_version(sources) : 0;
      version > 0 && version < kOldestJava)
    throw NoToolchain("{}: JDK {} or later is needed to call a method, and this is JDK {}",
                      request.file, kOldestJava, version);
  const char* parser = syntax == Syntax::java ? "Declare.java" : "declare.go";
  Declarations found =
      declared_in_json(builder.ask_helper(parser, *sources.language, text), syntax);
  if (syntax == Syntax::go && found.names.empty() && !has(words, "package"))
    text.insert(0, "package main; ");
  return found;
}

}  // namespace judge::leetcode

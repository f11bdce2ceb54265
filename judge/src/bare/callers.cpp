// Python, JavaScript, Java and Go: a few lines of glue, which LeetCode's driver calls.
#include "bare/callers.hpp"

#include "adapter/describe.hpp"
#include "adapter/drivers.hpp"
#include "base/strings.hpp"

namespace judge::bare {
namespace {

// One language's way to write each piece. Words in braces are filled in.
struct Phrases {
  const char *parameter, *length, *characters, *object, *new_table, *entries;
  const char *returning, *writing;  // for a result, and for a table in a parameter
  const char *whole, *file;         // a script has no file, and its driver loads the code
};

constexpr Phrases kPython{
    .parameter = "{name}",
    .length = "len({name})",
    .characters = "{name}",
    .object = "{owner}().",
    .new_table = "[0] * ({size})",
    .entries = "bare_table[{first}:{first} + {size}]",
    .returning = "return {call}",
    .writing = "bare_table = {table}; {call}; return {entries}",
    // A method that was copied out of its class gets this object as `self`.
    .whole =
        "class BareCaller:\n"
        "  def __getattr__(self, name): return lambda *given: globals()[name](self, *given)\n"
        "  def bareCall(self, {parameters}): {body}\n",
    .file = ""};
constexpr Phrases kJavaScript{.parameter = "{name}",
                              .length = "{name}.length",
                              .characters = "{name}",
                              .object = "new {owner}().",
                              .new_table = "Array({size}).fill(0)",
                              .entries = "bare_table.slice({first}, {first} + {size})",
                              .returning = "return {call};",
                              .writing = "const bare_table = {table}; {call}; return {entries};",
                              .whole = "function bareCall({parameters}) { {body} }\n",
                              .file = ""};
constexpr Phrases kJava{
    .parameter = "String {name}",
    .length = "{name}.length()",
    .characters = "{name}.toCharArray()",
    .object = "new {owner}().",
    .new_table = "new {item}[{size}]",
    .entries = "java.util.Arrays.copyOfRange(bare_table, {first}, {first} + {size})",
    .returning = "return {call};",
    .writing = "{item}[] bare_table = {table}; {call}; return {entries};",
    .whole =
        "class BareCaller { public Object bareCall({parameters}) throws Throwable { {body} } }\n",
    .file = "BareCaller.java"};
constexpr Phrases kGo{.parameter = "{name} string",
                      .length = "len({name})",
                      .characters = "{type}({name})",
                      .object = "",
                      .new_table = "make([]{item}, {size})",
                      .entries = "bare_table[{first}:{first} + {size}]",
                      .returning = "return {call}",
                      .writing = "bare_table := {table}; {call}; return {entries}",
                      .whole = "package main\n\nfunc bareCall({parameters}) {result} { {body} }\n",
                      .file = "leetcode_caller.go"};

std::string filled(std::string text, const std::map<std::string, std::string>& words) {
  for (const auto& [key, value] : words) text = replaced(text, fmt::format("{{{}}}", key), value);
  return text;
}

std::string glue(const Phrases& phrases, const Fit& fit, const WantedFunction& wanted) {
  const Function& function = fit.function;
  const auto of_string = [](const char* phrase, size_t string, const std::string& type = "") {
    return filled(phrase, {{"name", fmt::format("bare_{}", string)}, {"type", type}});
  };
  Strings parameters, arguments;
  std::string result = function.method.result;
  for (size_t i = 0; i < wanted.strings.size(); ++i)
    parameters.push_back(of_string(phrases.parameter, i));
  for (const auto& [role, string, kind, type] : fit.arguments) {
    using Role = Argument::Role;
    if (role == Role::table) result = type;
    arguments.push_back(of_string(role == Role::self         ? "self"
                                  : role == Role::table      ? "bare_table"
                                  : role == Role::length     ? phrases.length
                                  : kind == Kind::characters ? phrases.characters
                                                             : "{name}",
                                  string, type));
  }
  const std::string before = function.needs_object    ? phrases.object
                             : function.owner.empty() ? ""
                                                      : "{owner}.";
  const std::string length = of_string(phrases.length, 0), size = fit.size == Fit::Size::none ? "0"
                                                                  : fit.size == Fit::Size::exact
                                                                      ? length
                                                                      : length + " + 2";
  const std::string body =
      filled(fit.has(Argument::Role::table) ? phrases.writing : phrases.returning,
             {{"call", fmt::format("{}{}({})", filled(before, {{"owner", function.owner}}),
                                   function.method.name, join(arguments, ", "))},
              {"table", filled(phrases.new_table, {{"size", size}})},
              {"entries", fit.size == Fit::Size::spare ? filled(phrases.entries, {{"size", length}})
                                                       : "bare_table"}});
  return filled(phrases.whole, {{"body", body},
                                {"first", std::to_string(fit.first_index)},
                                {"item", replaced(result, "[]", "")},
                                {"parameters", join(parameters, ", ")},
                                {"result", result}});
}

void dedent(std::string& text) {
  size_t least = std::string::npos;
  for (const std::string& line : split(code_only(text, Syntax::python), "\n"))
    least = std::min(least, line.find_first_not_of(kSpaces));
  for (size_t at = 0; least > 0 && at < text.size();
       at = std::min(text.find('\n', at), text.size()) + 1)
    text.erase(at, std::min(least, text.find_first_not_of(" \t", at) - at));
}

// Outside a class, a parenthesis belongs to a method, unless it is an annotation's or a record's.
void enclose_in_class(std::string& text) {
  const std::string code = code_only(text, Syntax::java);
  const Strings tokens = tokens_of(code);
  bool has_method = false;
  for (size_t i = 0, depth = 0; i < tokens.size(); ++i) {
    depth += (tokens[i] == "{") - (tokens[i] == "}");
    has_method |= depth == 0 && i > 1 && tokens[i] == "(" && !is_among(tokens[i - 2], "@ record");
  }
  if (!has_method) return;
  size_t start = 0;
  for (const char* word : {"package", "import"}) {
    for (size_t at = find_word(code, word); at != code.npos; at = find_word(code, word, at + 1))
      start = std::max(start, code.find(';', at) + 1);
  }
  text.insert(start, " class Functions { ");
  text += "}\n";
}

}  // namespace

void supply_class(std::string& text, Syntax syntax) {
  if (syntax == Syntax::python) dedent(text);
  if (syntax == Syntax::java) enclose_in_class(text);
}

leetcode::EntryPoint caller_of(const WantedFunction& wanted, Syntax syntax) {
  Method method{"bareCall"};
  for (const std::string& name : wanted.strings) method.parameters.push_back({"", name});
  const bool in_class = syntax == Syntax::python || syntax == Syntax::java;
  return {{"BareCaller", {method}, false, !in_class}, method, false, wanted.strings.size()};
}

void add_caller(Sources& sources, const Declarations& declared, const Fit& fit,
                const WantedFunction& wanted, const fs::path& root) {
  const Syntax syntax = declared.syntax;
  if (syntax == Syntax::cpp) return add_native_caller(sources, declared, fit, wanted, root);
  const Phrases& phrases = syntax == Syntax::python ? kPython
                           : syntax == Syntax::java ? kJava
                           : syntax == Syntax::go   ? kGo
                                                    : kJavaScript;
  const std::string code = glue(phrases, fit, wanted);
  leetcode::add_driver(sources, declared, caller_of(wanted, syntax), root, code);
  if (*phrases.file) sources.files[phrases.file].text = code;
  if (syntax != Syntax::java) return;
  std::string& text = leetcode::main_text(sources);
  text.insert(0, "import java.io.*; ");
  const std::string words = code_only(text, syntax), hidden = "private";
  for (size_t at = find_word(words, hidden); at != words.npos;
       at = find_word(words, hidden, at + 1))
    text.replace(at, hidden.size(), hidden.size(), ' ');
}

}  // namespace judge::bare

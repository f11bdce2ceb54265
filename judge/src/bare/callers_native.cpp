// C and C++: the headers before the source, and a main after it.
#include <algorithm>

#include "adapter/describe.hpp"
#include "adapter/tokens.hpp"
#include "bare/callers.hpp"
#include "base/strings.hpp"

namespace judge::bare {
namespace {

constexpr const char* kHeadersOfC = "limits.h stdbool.h stddef.h stdio.h stdlib.h string.h";

// The members in `struct NAME { ... }` or `typedef struct { ... } NAME`. Nothing if no struct or
// typedef has that name.
std::optional<std::string> members_of(const std::string& source, const std::string& name) {
  const Strings tokens = leetcode::padded_tokens(code_only(source));
  const auto end = tokens.end() - leetcode::kPadding;
  for (auto token = tokens.begin(); token < end; ++token) {
    if (is_among(*token, "struct class") && (token[1] == "{" || token[2] == "{")) {
      const auto close = leetcode::closer(std::find(token, end, "{"), end);
      if (token[1] == name || close[1] == name) return leetcode::spelled({token, close});
    } else if (*token == "typedef" && token[1] != "struct") {
      const auto stop = std::find(token, end, ";");
      if (std::find(token, stop, name) != stop) return "";
    }
  }
  return {};
}

// A demonstration often needs what is missing here, such as `gets` or `system("pause")`.
void empty_main(std::string& text) {
  const std::string code = code_only(text);
  const size_t name = find_word(code, "main"), open = code.find_first_of("{;", name);
  if (name == code.npos || open == code.npos || code[open] != '{') return;
  size_t close = open;
  for (int depth = 0; close < code.size(); ++close) {
    if ((depth += (code[close] == '{') - (code[close] == '}')) == 0) break;
  }
  const auto lines = std::count(&code[open], &code[close], '\n');
  text.replace(open + 1, close - open - 1, "abort();" + std::string(lines, '\n'));
}

// In a namespace of its own, a global such as `next` hides the standard library's. The source's
// headers are included before it opens, so that including them again does nothing.
std::string start_of_cpp(std::string& text, const Fit& fit) {
  std::string start = "#include <bits/stdc++.h>\n#include <cassert>\n#include <unistd.h>\n";
  for (const std::string& line : split(code_only(text), "\n")) {
    const std::string packed = join(split(line), "");
    if (packed.starts_with("#include<"))
      start += fmt::format("#if __has_include({0})\n#include {0}\n#endif\n", packed.substr(8));
  }
  start += "using namespace std;\nnamespace student {\n";
  if (fit.function.method.is_public) return start;
  const std::string code = code_only(text);
  for (size_t at = code.size(); at > 0 && (at = code.rfind("class", at - 1)) != code.npos;) {
    const Strings words = tokens_of(code.substr(at, fit.function.owner.size() + 20));
    if (words.size() > 1 && words[1] == fit.function.owner) text.replace(at, 5, "struct");
  }
  return start + "#define private public\n#define protected public\n";
}

std::string start_of_c(const Declarations& declared) {
  std::string start;
  for (const std::string& header : split(kHeadersOfC))
    start += fmt::format("#include <{}>\n", header);
  // Textbooks give these names of the C library to their own functions.
  for (const char* name : {"index", "strstr"}) {
    if (declared.scopes.back().find(name)) start += fmt::format("#define {0} own_{0}\n", name);
  }
  return start + "#define main own_main\n";
}

std::string without_qualifiers(const std::string& type) {
  Strings tokens = tokens_of(type);
  std::erase_if(tokens, [](const std::string& token) { return is_among(token, "const & *"); });
  return leetcode::spelled(tokens);
}

// Adds what must be done before the call to `code`.
std::string prepared(const Argument& argument, const Fit& fit, const WantedFunction& wanted,
                     const std::string& scope, std::string& code) {
  std::string text = fmt::format("bare_strings[{}]", argument.string),
              size = fmt::format("bare_sizes[{}]", argument.string),
              name = fmt::format("bare_{}", argument.string),
              type = without_qualifiers(argument.type);
  using Role = Argument::Role;
  if (argument.role == Role::length) return size;
  if (argument.role == Role::count) {
    code += type + " bare_count = 0;\n";
    return "&bare_count";
  }
  if (argument.role == Role::table) {
    code +=
        argument.kind == Kind::array
            ? fmt::format("{0}* bare_table = ({0}*)calloc(bare_sizes[0] + 2, sizeof({0}));\n", type)
            : fmt::format("{} bare_table({});\n", type,
                          fit.size == Fit::Size::none    ? "0"
                          : fit.size == Fit::Size::exact ? "bare_sizes[0]"
                                                         : "bare_sizes[0] + 2");
    return "bare_table";
  }
  if (argument.kind == Kind::characters) return fmt::format("({}*){}", type, text);
  if (argument.kind == Kind::string) {
    code += fmt::format("std::string {}({});\n", name, text);
    return name;
  }
  const WantedFunction::StringType& record = wanted.string_type.value();
  code += fmt::format(
      "{0}{1} {2};\nmemset(&{2}, 0, sizeof {2});\n{3}\n", scope, record.name, name,
      replaced(replaced(replaced(record.fill, "{string}", name), "{text}", text), "{size}", size));
  return contains(argument.type, "*") ? "&" + name : name;
}

// The code that makes one call, and writes its result.
std::string one_call(const Fit& fit, const WantedFunction& wanted, const std::string& scope) {
  const Function& function = fit.function;
  std::string code;
  Strings arguments;
  Kind kind = fit.result;
  for (const Argument& argument : fit.arguments) {
    arguments.push_back(prepared(argument, fit, wanted, scope, code));
    if (argument.role == Argument::Role::table) kind = argument.kind;
  }
  const std::string call =
      fmt::format("{}{}({})",
                  function.needs_object    ? fmt::format("(new {}{}())->", scope, function.owner)
                  : function.owner.empty() ? scope
                                           : scope + function.owner + "::",
                  function.method.name, join(arguments, ", "));
  if (wanted.result == WantedFunction::Result::number)
    return code + fmt::format(
                      "long long bare_result = {};\nbare_begin_result();\n"
                      "bare_write_number(bare_result, 0);\n",
                      call);
  const bool written = fit.has(Argument::Role::table);
  const int first = fit.first_index;
  // A pointer, and a vector that was given spare entries, have one entry for each letter.
  std::string stop =
      fit.has(Argument::Role::count) ? "bare_count" : fmt::format("{} + bare_sizes[0]", first);
  if (kind == Kind::list) {
    stop = written && fit.size == Fit::Size::spare
               ? fmt::format("std::min<long>({}, bare_table.size())", stop)
               : "(long)bare_table.size()";
  }
  return code + fmt::format(
                    "{0}{1};\nbare_begin_result();\nbare_write(\"[\");\n"
                    "for (long bare_i = {2}; bare_i < {3}; ++bare_i)\n"
                    "  bare_write_number(bare_table[bare_i], bare_i - {2});\nbare_write(\"]\");\n",
                    written         ? ""
                    : scope.empty() ? "__auto_type bare_table = "
                                    : "const auto& bare_table = ",
                    call, first, stop);
}

}  // namespace

bool has_other_string_type(const std::string& source, const WantedFunction::StringType& type) {
  const std::optional<std::string> members = members_of(source, type.name);
  return members && !std::ranges::all_of(type.members, [&](const std::string& member) {
           return contains(*members, " " + member);
         });
}

void add_native_caller(Sources& sources, const Declarations& declared, const Fit& fit,
                       const WantedFunction& wanted, const fs::path& root) {
  const bool cpp = sources.language->is_builtin();
  std::string& text = leetcode::main_text(sources);
  empty_main(text);
  std::string start = cpp ? start_of_cpp(text, fit) : start_of_c(declared);
  start += read_file(root / "judge/include/bare/driver.h", kMiB);
  if (const auto& type = wanted.string_type;
      fit.takes_record() && type && !members_of(text, type->name))
    start += type->definition + "\n";
  if (!cpp) {
    const std::string path = sources.files.at(sources.main).origin;
    start += fmt::format("#line 1 \"{}\"\n", replaced(replaced(path, "\\", "\\\\"), "\"", "\\\""));
  }
  text = fmt::format(
      "{}{}\n#undef main\n#undef int\n#line 1 \"the caller of your function\"\n"
      "void bare_run(void) {{\nfor (bare_start(); bare_next_call({}); bare_end_result()) "
      "{{\n{}}}\n}}\n"
      "{}int main(void) {{ {}bare_run(); }}\n",
      start, text, wanted.strings.size(), one_call(fit, wanted, cpp ? "student::" : ""),
      cpp ? "}\n" : "", cpp ? "student::" : "");
  sources.standard = kNewestStandard;
}

}  // namespace judge::bare

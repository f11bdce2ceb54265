#include "bare/messages.hpp"

#include "base/files.hpp"
#include "base/strings.hpp"

namespace judge::bare {
namespace {

std::string suggested(const std::string& function, const WantedFunction& other) {
  return fmt::format(" {} fits the problem {}.", function, other.folder.filename().string());
}

std::string signature_of(const Function& function) {
  const Method& method = function.method;
  Strings parameters;
  for (const leetcode::Parameter& each : method.parameters)
    parameters.push_back(each.type.empty() ? each.name : each.type);
  return fmt::format("{}({}){}", function.name(), join(parameters, ", "),
                     method.result.empty() ? ""
                     : is_among(method.result, "void None undefined")
                         ? " that returns nothing"
                         : " that returns " + replaced(method.result, "static ", ""));
}

}  // namespace

std::string call_shown(const Fit& fit, const WantedFunction& wanted, bool swapped) {
  using Role = Argument::Role;
  Strings words;
  for (const Argument& argument : fit.arguments) {
    const std::string& name = wanted.strings[swapped ? 1 - argument.string : argument.string];
    if (argument.role == Role::string) words.push_back(name);
    if (argument.role == Role::length) words.push_back("the length of " + name);
    if (argument.role == Role::table)
      words.emplace_back(fit.first_index ? "the table to fill from 1" : "the table to fill");
    if (argument.role == Role::count) words.emplace_back("the place for the count");
  }
  return fmt::format("{}({})", fit.function.name(), join(words, ", "));
}

std::string advice(const WantedFunction& wanted, const fs::path& given) {
  std::string need = fmt::format("This problem needs a function that {}", wanted.wanted);
  for (const std::string& extension : {extension_of(given), std::string(".cpp")}) {
    const fs::path starter = wanted.folder / "attachments" / ("my" + extension);
    if (fs::exists(starter))
      return fmt::format("{}; a file to start from is {}", need, shown(starter));
  }
  return need;
}

std::string found_instead(const std::vector<Function>& functions, const WantedFunction& wanted,
                          Syntax syntax) {
  Strings signatures;
  for (const Function& function : functions) signatures.push_back(signature_of(function));
  std::string text = functions.empty() ? "" : fmt::format(" It has {}.", some_of(signatures));
  for (const WantedFunction& other : wanted.related) {
    for (const Fit& fit : fits_among(functions, other, syntax))
      text += suggested(fit.function.name(), other);
  }
  return text;
}

std::string problem_for_list(const WantedFunction& wanted) {
  for (const WantedFunction& other : wanted.related) {
    if (other.strings.size() == wanted.strings.size() &&
        other.result != WantedFunction::Result::number)
      return suggested("It", other);
  }
  return "";
}

}  // namespace judge::bare

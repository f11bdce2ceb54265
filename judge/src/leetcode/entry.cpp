#include "leetcode/entry.hpp"

#include <algorithm>

#include "base/scan.hpp"
#include "base/strings.hpp"

namespace judge::leetcode {
namespace {

using Methods = std::vector<Method>;

Strings names_of(const Methods& methods) {
  Strings names;
  for (const Method& method : methods) add_once(names, method.name);
  return names;
}

// Whether a call of `from` may lead to one of `to`.
bool reaches(const Class& owner, const Method& from, const std::string& to) {
  Strings reached(from.uses.begin(), from.uses.end());
  for (size_t i = 0; i < reached.size(); ++i) {
    for (const Method& method : owner.methods) {
      if (method.name != reached[i]) continue;
      for (const std::string& name : method.uses) add_once(reached, name);
    }
  }
  return has(reached, to);
}

// A helper serves a public method or a constructor, and does not lead back to it. A method that
// takes nothing is a demonstration, if the examples have arguments.
bool is_helper(const Class& owner, const Method& method, const Examples& sample) {
  const bool given = !sample.list.empty() && !sample.list[0].arguments.empty();
  return std::any_of(owner.methods.begin(), owner.methods.end(), [&](const Method& other) {
    const bool demonstrates = given && other.parameters.empty() && other.name != owner.name;
    return other.is_public && !demonstrates && other.name != method.name &&
           reaches(owner, other, method.name) && !reaches(owner, method, other.name);
  });
}

// Those whose parameters have the names that the examples give.
Methods named_alike(Methods methods, const Examples& sample) {
  std::erase_if(methods, [&](const Method& each) {
    return sample.list.empty() || each.parameters.empty() || each.parameters[0].name.empty() ||
           !std::ranges::equal(each.parameters, sample.list[0].arguments, {}, &Parameter::name,
                               &Value::name);
  });
  return methods;
}

// How many arguments the sample gives the method, or nothing if it does not fit.
std::optional<size_t> fitting_arity(const Method& method, const Examples& sample) {
  if (sample.list.empty()) return {};
  const size_t count = sample.list[0].arguments.size(), least = method.required();
  if (sample.boxed && least > 0 && count % least == 0) return least;
  return method.takes(count) ? std::optional(count) : std::nullopt;
}

Method declared_by(const std::string& function) {
  const Declarations parsed = declared_in_cpp("struct Wanted { " + function + "; };");
  if (parsed.classes.empty() || parsed.classes[0].methods.empty())
    throw Error("'{}' names no method; write it like `int strStr(string a, string b)`", function);
  return parsed.classes[0].methods[0];
}

Entry choose_method(const Class& owner, const Request& request) {
  if (contains(request.function, "(")) {
    const Method method = declared_by(request.function);
    return {owner, method, true, method.parameters.size()};
  }
  const Strings named = tokens_of(request.function);
  Methods offered = owner.methods;
  std::erase_if(offered, [&](const Method& each) {
    return named.empty() ? !each.is_public || each.name == owner.name : each.name != named.back();
  });
  if (offered.empty() && !named.empty()) {  // inherited, or else the compiler will say so
    const size_t count = request.sample.list.empty() ? 1 : request.sample.list[0].arguments.size();
    offered.push_back({named.back(), "", std::vector<Parameter>(count)});
  }
  Methods candidates = offered;
  if (named.empty())
    std::erase_if(candidates,
                  [&](const Method& each) { return is_helper(owner, each, request.sample); });
  Methods fitting = candidates;
  std::erase_if(fitting, [&](const Method& each) { return !fitting_arity(each, request.sample); });
  const char* reason = owner.implied ? "the other functions are its helpers"
                                     : "the other public methods are its helpers";
  if (!fitting.empty() && fitting.size() < candidates.size()) {
    candidates = fitting;
    reason = "it alone takes the case's arguments and is no helper";
  }
  if (const Methods alike = named_alike(fitting.empty() ? offered : fitting, request.sample);
      fitting.size() != 1 && alike.size() == 1) {
    candidates = alike;
    reason = "its parameters have the examples' names";
  }
  if (candidates.size() != 1) {
    const bool overloaded = names_of(candidates).size() == 1;
    throw Error(
        "{}: cannot tell which method to call ({}); give {} to --function, or as `function:` in "
        "problem.yaml",
        request.file,
        candidates.empty()
            ? "none is public"
            : join(names_of(candidates), " or ") + (overloaded ? " has overloads" : ""),
        overloaded ? "its whole declaration" : "its name");
  }
  const Method& method = candidates[0];
  Entry entry{owner, method, false,
              fitting_arity(method, request.sample).value_or(method.required())};
  if (offered.size() > 1) {
    entry.note = fmt::format("{}: called {}, as {}; --function chooses another", request.file,
                             method.name, reason);
  }
  return entry;
}

// The words that a type may have. Where types are only hints, a word in lower case is no class.
const char* type_words(Syntax syntax) {
  switch (syntax) {
    case Syntax::python:
      return "List Optional None TreeNode ListNode Union Any Sequence Iterable Tuple";
    case Syntax::javascript:
      return "Array String Number Boolean Integer TreeNode ListNode";
    case Syntax::java:  // javac explains `bool` best
      return "void boolean char byte short int long float double Boolean Character Byte Short "
             "Integer Long Float Double String List ArrayList LinkedList Collection TreeNode "
             "ListNode java util lang bool";
    case Syntax::go:
      return "bool byte rune int int8 int16 int32 int64 uint uint8 uint16 uint32 uint64 float32 "
             "float64 string TreeNode ListNode";
    default:
      return "void bool char short int long float double signed unsigned const auto std string "
             "vector TreeNode ListNode size_t int8_t int16_t int32_t int64_t uint8_t uint16_t "
             "uint32_t uint64_t struct static inline constexpr virtual explicit nodiscard";
  }
}

bool has_only_hints(const Declarations& declared) {
  return declared.syntax == Syntax::python || declared.syntax == Syntax::javascript;
}

std::string unsupported_in(const Strings& tokens, const Declarations& declared, int depth = 0) {
  const char* known = type_words(declared.syntax);
  for (size_t i = 0; i < tokens.size(); ++i) {
    const std::string& token = tokens[i];
    if (has_only_hints(declared)) {
      if ((std::isupper(static_cast<unsigned char>(token[0])) || token == "_Node") &&
          !is_among(token, known))
        return token;
    } else if (declared.aliases.contains(token) && depth < 8) {
      if (!unsupported_in(declared.aliases.at(token), declared, depth + 1).empty()) return token;
    } else if (token == "*" && declared.syntax == Syntax::cpp
                   ? i > 0 && !is_among(tokens[i - 1], "TreeNode ListNode")
                   : is_word(token) && !is_among(token, known)) {
      return token == "*" ? tokens[i - 1] + "*" : token;
    }
  }
  return "";
}

}  // namespace

Signature Entry::signature() const {
  if (!method) return {owner.name, {"the calls", "their arguments"}, true};
  Signature signature{method->name, {}};
  for (size_t i = 0; i < arity; ++i) {
    const std::string& name = method->parameters[i].name;
    signature.parameters.push_back(name.empty() ? fmt::format("argument {}", i + 1) : name);
  }
  return signature;
}

bool is_plain_program(const Declarations& declared, const Request& request) {
  if (!declared.has_main || request.marked || request.sample.pasted) return false;
  if (declared.always_starts) return true;
  if (request.function.empty()) return false;
  const Class* solution = declared.find("Solution");
  return !solution ||
         !solution->find(contains(request.function, "(") ? declared_by(request.function).name
                                                         : join(tokens_of(request.function), ""));
}

std::optional<Entry> find_entry(const Declarations& declared, const Request& request) {
  if (!request.sample.list.empty()) {
    if (const Class* designed = declared.find(designed_class(request.sample.list[0])))
      return Entry{*designed, {}};
  }
  const Class* solution = declared.find("Solution");
  if (!solution || (declared.has_main && !request.certain())) return {};
  return choose_method(*solution, request);
}

std::string unsupported_type(const Method& method, const Declarations& declared) {
  Strings tokens;
  for (const Parameter& parameter : method.parameters)
    append(tokens, tokens_of(parameter.optional ? "" : parameter.type));
  append(tokens, tokens_of(method.result));
  return unsupported_in(tokens, declared);
}

void refuse_unsupported(const Entry& entry, const Declarations& declared, const Request& request) {
  const bool python = declared.syntax == Syntax::python;
  Methods needed = entry.owner.methods;
  const std::string calls =
      request.sample.list.empty() || entry.method ? "" : request.sample.list[0].arguments[0].text;
  std::erase_if(needed, [&](const Method& each) {
    return entry.method ? each.name != entry.method->name || !each.takes(entry.arity)
                        : !each.is_public || !contains(calls, '"' + each.name + '"');
  });
  const auto supported = [&](const std::string& name) {
    return std::any_of(needed.begin(), needed.end(), [&](const Method& each) {
      return each.name == name && unsupported_type(each, declared).empty();
    });
  };
  for (const Method& method : needed) {
    const std::string type = unsupported_type(method, declared);
    // A misspelt name is the solution's own fault, which the compiler explains.
    const bool misspelt =
        !has_only_hints(declared) && !closest(type, {"string", "vector"}).empty() &&
        std::ranges::none_of(method.parameters, [&](const Parameter& each) {
          return contains(each.type, type + "*") || contains(each.type, "*" + type);
        });
    if (supported(method.name) || misspelt) continue;
    throw Unsupported(
        "{}: {} uses the type {}, which is not supported; the driver knows numbers, strings, "
        "lists, TreeNode and ListNode",
        request.file, method.name, type);
  }
  if (python || !entry.method || !request.sample.pasted || request.sample.list.empty()) return;
  const Values& given = request.sample.list[0].arguments;
  if (given.size() > entry.method->parameters.size()) {
    throw Unsupported(
        "{}: the case has {} values, but {} takes {}; a hidden argument, which the site uses "
        "itself, is not supported",
        request.file, given.size(), entry.method->name, entry.method->parameters.size());
  }
}

std::string missing_method(const Entry& entry, const Request& request) {
  if (!entry.method || entry.owner.derived) return "";
  Methods offered = entry.owner.methods;
  std::erase_if(offered, [](const Method& each) { return !each.is_public; });
  if (has(names_of(offered), entry.method->name)) return "";
  return fmt::format(
      "{}{} {}{}", request.file,
      entry.owner.implied ? " has no function" : ": class Solution has no public method",
      entry.method->name, offered.empty() ? "" : "; it has " + some_of(names_of(offered)));
}

std::string missing_class(const Declarations& declared, const Request& request) {
  const std::string designed =
      request.sample.list.empty() ? "" : designed_class(request.sample.list[0]);
  Strings names;
  for (const Class& each : declared.classes) names.push_back(each.name);
  const bool bare = declared.syntax == Syntax::go || declared.syntax == Syntax::javascript;
  return fmt::format("{} has no {}{}, so there is nothing to call{}", request.file,
                     !designed.empty() ? "`class " + designed + "`"
                     : bare            ? "function"
                                       : "`class Solution`",
                     request.marked ? " between its @lc code markers" : " and no main",
                     names.empty() ? "" : "; it defines " + some_of(names));
}

}  // namespace judge::leetcode

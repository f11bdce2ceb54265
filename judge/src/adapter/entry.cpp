#include "adapter/entry.hpp"

#include <algorithm>

#include "adapter/types.hpp"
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
                               &Literal::name);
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

EntryPoint choose_method(const Class& owner, const Declarations& declared, const Clues& request) {
  if (contains(request.function, "(")) {
    const Method method = declared_by(request.function);
    return {owner, method, true, method.parameters.size()};
  }
  const Strings named = tokens_of(request.function);
  Methods offered = owner.methods;
  std::erase_if(offered, [&](const Method& each) {
    return named.empty() ? !each.is_public || each.name == owner.name : each.name != named.back();
  });
  for (const Class& base : declared.classes) {
    if (owner.derived && offered.empty() && !named.empty() && base.find(named.back()))
      offered.push_back(*base.find(named.back()));
  }
  if (offered.empty() && !named.empty()) {  // the compiler will say what is wrong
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
    reason = "it is the only one that takes the case's arguments and is not a helper";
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
  EntryPoint entry{owner, method, false,
                   fitting_arity(method, request.sample).value_or(method.required()),
                   has_only_hints(declared.syntax)};
  if (offered.size() > 1) {
    entry.note = fmt::format("{}: called {}, as {}; --function chooses another", request.file,
                             method.name, reason);
  }
  return entry;
}

}  // namespace

std::string name_in(const std::string& function) {
  const Strings tokens = tokens_of(function);
  return contains(function, "(") ? declared_by(function).name : tokens.empty() ? "" : tokens.back();
}

bool is_plain_program(const Declarations& declared, const Clues& request) {
  if (!declared.has_main || request.marked || request.sample.pasted) return false;
  if (declared.always_starts) return true;
  if (request.function.empty()) return false;
  const Class* solution = declared.find("Solution");
  return !solution || !solution->find(name_in(request.function));
}

std::optional<EntryPoint> find_entry(const Declarations& declared, const Clues& request) {
  if (const Class* designed = declared.find(request.designed())) return EntryPoint{*designed, {}};
  const Class* solution = declared.find("Solution");
  if (!solution || (declared.has_main && !request.certain())) return {};
  return choose_method(*solution, declared, request);
}

void refuse_unsupported(const EntryPoint& entry, const Declarations& declared,
                        const Clues& request) {
  Methods needed = entry.owner.methods;
  const std::string calls =
      request.sample.list.empty() || entry.method ? "" : request.sample.list[0].arguments[0].text;
  std::erase_if(needed, [&](const Method& each) {
    return entry.method ? each.name != entry.method->name || !each.takes(entry.arity)
                        : !each.is_public || !contains(calls, '"' + each.name + '"');
  });
  const auto supported = [&](const std::string& name) {
    return std::any_of(needed.begin(), needed.end(), [&](const Method& each) {
      return each.name == name && unsupported_type(each, declared.syntax).empty();
    });
  };
  for (const Method& method : needed) {
    const std::string type = unsupported_type(method, declared.syntax);
    // A misspelt name is the solution's own fault, which the compiler explains.
    const bool misspelt =
        !has_only_hints(declared.syntax) && !closest(type, {"string", "vector"}).empty() &&
        std::ranges::none_of(method.parameters, [&](const Parameter& each) {
          return contains(each.type, type + "*") || contains(each.type, "*" + type);
        });
    if (supported(method.name) || misspelt) continue;
    throw Unsupported(
        "{}: {} uses the type {}, which is not supported; the driver knows numbers, strings, "
        "lists, TreeNode and ListNode",
        request.file, method.name, type);
  }
  if (declared.syntax == Syntax::python || !entry.method || !request.sample.pasted ||
      request.sample.list.empty())
    return;
  const Literals& given = request.sample.list[0].arguments;
  if (given.size() > entry.method->parameters.size()) {
    throw Unsupported(
        "{}: the case has {} values, but {} takes {}; a hidden argument, which LeetCode uses "
        "itself, is not supported",
        request.file, given.size(), entry.method->name, entry.method->parameters.size());
  }
}

std::string missing_method(const EntryPoint& entry, const Clues& request) {
  if (!entry.method) return "";
  std::string types = entry.method->result;
  for (const Parameter& parameter : entry.method->parameters) types += " " + parameter.type;
  for (const char* node : {"TreeNode", "ListNode"}) {
    if (has(entry.owner.nested, node) && has(tokens_of(types), node))
      return fmt::format(
          "{0}: the class {1} that is nested in Solution hides LeetCode's own {1}, so {2} cannot "
          "be "
          "called; remove it, or move it out of Solution",
          request.file, node, entry.method->name);
  }
  if (entry.owner.derived) return "";
  Methods offered = entry.owner.methods;
  std::erase_if(offered, [](const Method& each) { return !each.is_public; });
  if (has(names_of(offered), entry.method->name)) return "";
  return fmt::format(
      "{}{} {}{}", request.file,
      entry.owner.implied ? " has no function" : ": class Solution has no public method",
      entry.method->name, offered.empty() ? "" : "; it has " + some_of(names_of(offered)));
}

std::string missing_class(const Declarations& declared, const Clues& request) {
  const std::string designed = request.designed();
  Strings names;
  for (const Class& each : declared.classes) names.push_back(each.name);
  const bool bare = declared.syntax == Syntax::go || declared.syntax == Syntax::javascript;
  return fmt::format("{} has no {}{}, so there is nothing to call{}", request.file,
                     !designed.empty() ? "`class " + designed + "`"
                     : bare            ? "function"
                                       : "`class Solution`",
                     request.marked ? " between its editor plug-in's markers" : " and no main",
                     names.empty() ? "" : "; it defines " + some_of(names));
}

}  // namespace judge::leetcode

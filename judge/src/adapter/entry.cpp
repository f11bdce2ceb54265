#include "adapter/entry.hpp"

#include <algorithm>

#include "adapter/call_graph.hpp"
#include "base/strings.hpp"

namespace judge::adapter {
namespace {

using leetcode::Examples;

Strings names_of(const Functions& functions) {
  Strings names;
  std::set<std::string> seen;
  for (const Function& function : functions) {
    if (seen.insert(function.name).second) names.push_back(function.name);
  }
  return names;
}

Functions public_methods(Functions members) {
  std::erase_if(members, [](const Function& each) {
    return !each.is_public || each.kind == Function::Kind::constructor;
  });
  return members;
}

// Without those that serve another public method or a constructor. A method that takes nothing is a
// demonstration if the examples have arguments, and then makes no helper of what it calls.
Functions without_helpers(const Functions& members, const Examples& sample) {
  const bool given = !sample.list.empty() && !sample.list[0].arguments.empty();
  std::vector<size_t> callers;
  for (size_t i = 0; i < members.size(); ++i) {
    if (members[i].is_public && (!given || !members[i].parameters.empty() ||
                                 members[i].kind == Function::Kind::constructor))
      callers.push_back(i);
  }
  const CallGraph graph(members);
  const std::vector<bool> reached = graph.reached_from(callers);
  std::set<std::string> outermost;  // by name, since the arguments choose among overloads
  for (const size_t place : graph.outermost(callers)) outermost.insert(members[place].name);
  Functions kept;
  for (size_t i = 0; i < members.size(); ++i) {
    if (!reached[i] || outermost.contains(members[i].name)) kept.push_back(members[i]);
  }
  return public_methods(kept);
}

// Those whose parameters have the names that the examples give.
Functions named_alike(Functions methods, const Examples& sample) {
  std::erase_if(methods, [&](const Function& each) {
    return sample.list.empty() || each.parameters.empty() || each.parameters[0].name.empty() ||
           !std::ranges::equal(each.parameters, sample.list[0].arguments, {}, &Parameter::name,
                               &leetcode::Literal::name);
  });
  return methods;
}

// How many arguments the sample gives the method, or nothing if it does not fit.
std::optional<size_t> fitting_arity(const Function& method, const Examples& sample) {
  if (sample.list.empty()) return {};
  const size_t count = sample.list[0].arguments.size(), least = method.required();
  if (sample.boxed && least > 0 && count % least == 0) return least;
  return method.takes(count) ? std::optional(count) : std::nullopt;
}

Function declared_by(const std::string& function) {
  const Functions parsed = declared_in_cpp("struct Solution { " + function + "; };").functions;
  if (parsed.empty())
    throw Error("'{}' names no method; write it like `int strStr(string a, string b)`", function);
  return parsed[0];
}

Functions methods_named(const std::string& name, const std::string& owner,
                        const Declarations& declared, const Examples& sample) {
  Functions methods = declared.functions;
  std::erase_if(methods, [&](const Function& each) { return each.name != name; });
  const bool inherited = !owner.empty() && declared.find(owner)->derived &&
                         std::ranges::count(methods, owner, &Function::owner) == 0;
  std::erase_if(methods, [&](const Function& each) {
    return inherited ? each.kind == Function::Kind::free : each.owner != owner;
  });
  if (inherited && methods.size() > 1) methods.resize(1);
  if (!methods.empty()) return methods;
  // The compiler or the run time will say what is wrong.
  const size_t count = sample.list.empty() ? 1 : sample.list[0].arguments.size();
  return {{owner, name, Function::Kind::member, {}, std::vector<Parameter>(count)}};
}

EntryPoint choose_method(const std::string& owner, const Declarations& declared,
                         const Clues& clues) {
  if (contains(clues.function, "(")) {
    Function method = declared_by(clues.function);
    method.owner = owner;
    return {owner, method, method.parameters.size(), {}, true};
  }
  const std::string name = name_in(clues.function);
  const Functions members = declared.members_of(owner),
                  offered = name.empty() ? public_methods(members)
                                         : methods_named(name, owner, declared, clues.sample);
  Functions candidates = name.empty() ? without_helpers(members, clues.sample) : offered,
            fitting = candidates;
  std::erase_if(fitting, [&](const Function& each) { return !fitting_arity(each, clues.sample); });
  const char* reason = owner.empty() ? "the other functions are its helpers"
                                     : "the other public methods are its helpers";
  if (!fitting.empty() && fitting.size() < candidates.size()) {
    candidates = fitting;
    reason = "it is the only one that takes the case's arguments and is not a helper";
  }
  // The examples' names choose among overloads. Between two methods they prove nothing, since an
  // old attempt may have kept them.
  const Functions alike = named_alike(offered, clues.sample);
  if (alike.size() == 1 && names_of(offered).size() == 1) {
    candidates = alike;
    reason = "its parameters have the examples' names";
  } else if (!alike.empty() && named_alike(candidates, clues.sample).empty()) {
    candidates.insert(candidates.end(), alike.begin(), alike.end());
  }
  if (candidates.size() != 1) {
    const bool overloaded = names_of(candidates).size() == 1;
    throw Error(
        "{}: cannot tell which method to call ({}); give {} to --function, or as `function:` in "
        "problem.yaml",
        clues.file,
        candidates.empty()
            ? "none is public"
            : join(names_of(candidates), " or ") + (overloaded ? " has overloads" : ""),
        overloaded ? "its whole declaration" : "its name");
  }
  const Function& method = candidates[0];
  EntryPoint entry{owner, method, fitting_arity(method, clues.sample).value_or(method.required())};
  if (offered.size() > 1)
    entry.note = fmt::format("{}: called {}, as {}; --function chooses another", clues.file,
                             method.name, reason);
  return entry;
}

// A source with a main stays a program even though the cases may be LeetCode's, if it lacks the
// problem's method, or if it would read the case as soon as it was loaded.
bool is_plain_program(const Declarations& declared, const Clues& clues) {
  if (declared.syntax == Syntax::cpp || declared.syntax == Syntax::python || !declared.has_main ||
      clues.marked || clues.sample.pasted)
    return false;
  return declared.always_starts ||
         (!clues.function.empty() && !solution_has(declared, name_in(clues.function)));
}

}  // namespace

std::string name_in(const std::string& function) {
  const Strings tokens = tokens_of(function);
  return contains(function, "(") ? declared_by(function).name : tokens.empty() ? "" : tokens.back();
}

std::optional<std::string> solution_class(const Declarations& declared) {
  if (declared.find("Solution")) return "Solution";
  const bool may_be_free = declared.syntax == Syntax::go || declared.syntax == Syntax::javascript;
  if (may_be_free && !declared.members_of("").empty()) return "";
  return {};
}

bool solution_has(const Declarations& declared, const std::string& method) {
  const std::optional<std::string> owner = solution_class(declared);
  return owner && has(names_of(declared.members_of(*owner)), method);
}

std::optional<EntryPoint> find_entry(const Declarations& declared, const Clues& clues) {
  if (is_plain_program(declared, clues)) return {};
  if (const Class* designed = declared.find(clues.designed()))
    return EntryPoint{designed->name, {}, 0, declared.members_of(designed->name)};
  const std::optional<std::string> owner = solution_class(declared);
  if (!owner || (declared.has_main && !clues.certain())) return {};
  return choose_method(*owner, declared, clues);
}

std::string unsupported_type(const Function& function, size_t arguments) {
  for (size_t i = 0; i <= arguments; ++i) {
    const Type& type = i < arguments ? function.parameters[i].type : function.result;
    if (!type.other.empty()) return type.other;
    if (type.is_pointer || contains(type.spelled, "string_view")) return type.spelled;
  }
  return "";
}

void refuse_unsupported(const EntryPoint& entry, const Declarations& declared, const Clues& clues) {
  Functions needed = declared.members_of(entry.owner);
  const std::string calls =
      clues.sample.list.empty() || entry.function ? "" : clues.sample.list[0].arguments[0].text;
  std::erase_if(needed, [&](const Function& each) {
    return entry.function ? each.name != entry.name() || !each.takes(entry.arity)
                          : !each.is_public || !contains(calls, '"' + each.name + '"');
  });
  for (const Function& method : needed) {
    const std::string type = unsupported_type(method, method.required());
    const bool has_overload = std::ranges::any_of(needed, [&](const Function& each) {
      return each.name == method.name && unsupported_type(each, each.required()).empty();
    });
    // A misspelt name is the solution's own fault, which the compiler explains.
    const bool misspelt =
        !has_only_hints(declared.syntax) && !closest(type, {"string", "vector"}).empty() &&
        std::ranges::none_of(method.parameters, [&](const Parameter& each) {
          return contains(each.type.spelled, type + "*") || contains(each.type.spelled, "*" + type);
        });
    if (has_overload || misspelt) continue;
    throw Unsupported(
        "{}: {} uses the type {}, which is not supported; the driver knows numbers, strings, "
        "lists, TreeNode and ListNode",
        clues.file, method.name, type);
  }
  if (declared.syntax == Syntax::python || !entry.function || !clues.sample.pasted ||
      clues.sample.list.empty())
    return;
  const size_t given = clues.sample.list[0].arguments.size(),
               taken = entry.function->parameters.size();
  if (given > taken) {
    throw Unsupported(
        "{}: the case has {} values, but {} takes {}; a hidden argument, which LeetCode uses "
        "itself, is not supported",
        clues.file, given, entry.name(), taken);
  }
}

std::string missing_method(const EntryPoint& entry, const Declarations& declared,
                           const Clues& clues) {
  if (!entry.function) return "";
  const Class owner = entry.owner.empty() ? Class{} : *declared.find(entry.owner);
  std::vector<Parameter> typed = entry.function->parameters;
  typed.push_back({entry.function->result, ""});
  for (const Parameter& each : typed) {
    if (each.type.has_nodes() && has(owner.nested, each.type.node_name()))
      return fmt::format(
          "{0}: the class {1} that is nested in Solution hides LeetCode's own {1}, so {2} cannot "
          "be called; remove it, or move it out of Solution",
          clues.file, each.type.node_name(), entry.name());
  }
  const Strings offered = names_of(public_methods(declared.members_of(entry.owner)));
  if (owner.derived || has(offered, entry.name()) || has(declared.names, entry.name())) return "";
  return fmt::format(
      "{}{} {}{}", clues.file,
      entry.owner.empty() ? " has no function" : ": class Solution has no public method",
      entry.name(), offered.empty() ? "" : "; it has " + some_of(offered));
}

std::string missing_class(const Declarations& declared, const Clues& clues) {
  const std::string designed = clues.designed();
  Strings names;
  for (const Class& each : declared.classes) names.push_back(each.name);
  const bool is_free = declared.syntax == Syntax::go || declared.syntax == Syntax::javascript;
  return fmt::format("{} has no {}{}, so there is nothing to call{}", clues.file,
                     !designed.empty() ? "`class " + designed + "`"
                     : is_free         ? "function"
                                       : "`class Solution`",
                     clues.marked ? " between its editor plug-in's markers" : " and no main",
                     names.empty() ? "" : "; it defines " + some_of(names));
}

}  // namespace judge::adapter

#include "adapter/shapes.hpp"

#include <algorithm>

#include "adapter/call_graph.hpp"
#include "base/strings.hpp"

namespace judge::adapter {
namespace {

using Role = Shape::Role;
using Result = WantedFunction::Result;

constexpr size_t kMostParameters = 5;  // two strings, their lengths, and a table or a count

bool is_whole(const Type& type, int depth) {
  return type.is(Type::Item::whole, depth) || type.is(Type::Item::number, depth);
}

// In Python and JavaScript, a hint that the judge does not know rules nothing out.
bool is_open(const Type& type, Syntax syntax) {
  return has_only_hints(syntax) &&
         (type.item == Type::Item::unknown || type.item == Type::Item::other);
}

bool is_string_type(const Type& type, const WantedFunction& wanted, Syntax syntax) {
  return syntax == Syntax::cpp && wanted.string_type && type.other == wanted.string_type->name &&
         type.depth == type.is_pointer;
}

bool may_be(Role role, const Parameter& parameter, const WantedFunction& wanted, Syntax syntax) {
  const Type& type = parameter.type;
  const bool cpp = syntax == Syntax::cpp;
  if (role == Role::string)
    return type.is(Type::Item::string) ||
           (type.is(Type::Item::letter, 1) && type.is_pointer == cpp &&
            !contains(type.spelled, "<")) ||
           is_string_type(type, wanted, syntax) || is_open(type, syntax) ||
           (has_only_hints(syntax) && type.is(Type::Item::string, 1));
  const auto names_string = [&](const WantedFunction& each) {
    return has(each.strings, lower_case(parameter.name));
  };
  if (is_open(type, syntax) &&
      (names_string(wanted) || std::ranges::any_of(wanted.related, names_string)))
    return false;
  if (role == Role::length) return is_whole(type, 0) || (is_open(type, syntax) && type.depth == 0);
  if (role == Role::ready_table)
    return wanted.result != Result::table && (is_whole(type, 1) || is_open(type, syntax));
  const bool writable = (is_whole(type, 1) || is_open(type, syntax)) &&
                        (!cpp || (!type.spelled.starts_with("const ") &&
                                  (type.is_pointer || contains(type.spelled, "&"))));
  return writable && (role == Role::table ? wanted.result == Result::table
                                          : type.is_pointer && wanted.result == Result::list);
}

bool is_named_like_length(const std::string& name) {
  const std::string word = lower_case(name);
  return (word.size() <= 2 && word.find_first_of("lmn") != word.npos) || contains(word, "len") ||
         contains(word, "size");
}

// Fills in which string each argument is about. Nothing unless the roles make a whole call.
std::optional<Shape> completed(Shape shape, const Function& function, const WantedFunction& wanted,
                               Syntax syntax) {
  std::map<Role, size_t> counts;
  for (size_t i = 0; i < shape.arguments.size(); ++i) {
    auto& [role, string] = shape.arguments[i];
    const Parameter& parameter = function.parameters[i];
    string = counts[role]++;
    shape.doubtful |= role == Role::length && is_open(parameter.type, syntax) &&
                      !is_named_like_length(parameter.name);
    if (is_string_type(parameter.type, wanted, syntax))
      shape.first_index = wanted.string_type.value().first_index;
  }
  const Type& result = function.result;
  const size_t strings = wanted.strings.size();
  const bool is_number = wanted.result == Result::number,
             is_search = wanted.result != Result::table,
             open = is_open(result, syntax) && (result.depth == 0 || !is_number);
  const bool returns = shape.prints() ? is_search && result.is(Type::Item::nothing)
                       : shape.gives == Shape::Gives::truth
                           ? is_number && (open || result.is(Type::Item::boolean))
                           : open || is_whole(result, !is_number);
  if (counts[Role::string] != strings || counts[Role::ready_table] + counts[Role::count] > 1 ||
      (!is_search && shape.gives != Shape::Gives::value) ||
      (counts[Role::length] != 0 && counts[Role::length] != strings) ||
      counts[Role::count] != (wanted.result == Result::list && result.is_pointer) ||
      counts[Role::table] > 1 || (counts[Role::table] == 0 && !returns))
    return {};
  return shape;
}

// A parameter that is called `text` or `pattern` is believed.
bool contradicts_names(const Shape& shape, const Function& function, const WantedFunction& wanted) {
  for (size_t i = 0; i < shape.arguments.size(); ++i) {
    const std::string name = lower_case(function.parameters[i].name);
    if (shape.arguments[i].role == Role::string && has(wanted.strings, name) &&
        name != wanted.strings[shape.arguments[i].string])
      return true;
  }
  return false;
}

// In C and C++, the letters may count from 1, as they do after scanf("%s", word + 1).
std::optional<Shape> padded(Shape shape, const Function& function, const WantedFunction& wanted) {
  const Type& type = function.parameters[shape.find(Role::string).value()].type;
  if (!type.other.empty() || shape.find(Role::ready_table) ||
      !(type.is_pointer || shape.find(Role::length)))
    return {};
  shape.pads = shape.doubtful = true;
  shape.first_index = wanted.result == Result::table;
  return shape;
}

std::string suggested(const std::string& function, const WantedFunction& other) {
  return fmt::format(" {} fits the problem {}.", function, other.folder.filename().string());
}

std::string signature_of(const Function& function) {
  Strings parameters;
  for (const Parameter& each : function.parameters)
    parameters.push_back(each.type.spelled.empty() ? each.name : each.type.spelled);
  const Type& result = function.result;
  return fmt::format("{}({}){}", function.full_name(), join(parameters, ", "),
                     result.spelled.empty() || function.kind == Function::Kind::constructor ? ""
                     : result.is(Type::Item::nothing)
                         ? " that returns nothing"
                         : " that returns " + replaced(result.spelled, "static ", ""));
}

}  // namespace

std::optional<size_t> Shape::find(Role role) const {
  const auto found = std::ranges::find(arguments, role, &Argument::role);
  return found == arguments.end() ? std::nullopt : std::optional<size_t>(found - arguments.begin());
}

std::vector<Shape> shapes_of(const Function& function, const WantedFunction& wanted, Syntax syntax,
                             bool usual) {
  const size_t count = std::ranges::find(function.parameters, true, &Parameter::optional) -
                       function.parameters.begin();
  std::vector<Shape> starts(count <= kMostParameters), shapes;
  for (size_t i = 0; i < count; ++i) {
    for (const Shape& start : std::exchange(starts, {})) {
      for (const Role role :
           {Role::string, Role::length, Role::table, Role::count, Role::ready_table}) {
        if (may_be(role, function.parameters[i], wanted, syntax))
          starts.emplace_back(start).arguments.push_back({role});
      }
    }
  }
  // LeetCode would not swap the strings of its own method, and would take only an index from it.
  const bool is_fixed = function.name == name_in(wanted.method) || function.name == wanted.name,
             may_swap = wanted.strings.size() == 2 && function.owner != "Solution" && !is_fixed;
  for (Shape start : starts) {
    for (const Shape::Gives gives :
         {Shape::Gives::value, Shape::Gives::truth, Shape::Gives::printed}) {
      start.gives = gives;
      const std::optional<Shape> shape = completed(start, function, wanted, syntax);
      if (!shape || shape->is_usual() != usual || (is_fixed && gives == Shape::Gives::truth))
        continue;
      shapes.push_back(*shape);
      if (!may_swap) continue;
      for (Shape::Argument& argument : shapes.emplace_back(*shape).arguments)
        argument.string ^= argument.role <= Role::length;
    }
  }
  if (may_swap)
    std::erase_if(shapes,
                  [&](const Shape& each) { return contradicts_names(each, function, wanted); });
  for (size_t i = 0, known = shapes.size(); i < known && syntax == Syntax::cpp && !is_fixed; ++i) {
    if (const std::optional<Shape> shape = padded(shapes[i], function, wanted))
      shapes.push_back(*shape);
  }
  std::ranges::stable_sort(shapes, {}, &Shape::doubtful);
  return shapes;
}

bool takes_a_string(const Function& function, const WantedFunction& wanted, Syntax syntax) {
  return std::ranges::any_of(function.parameters, [&](const Parameter& each) {
    return may_be(Role::string, each, wanted, syntax);
  });
}

std::vector<size_t> callable_functions(const Declarations& declared, const std::string& chosen) {
  std::map<std::string, bool> can_be_made;  // by the classes that have constructors
  for (const Function& each : declared.functions) {
    if (each.kind == Function::Kind::constructor) can_be_made[each.owner] |= each.takes(0);
  }
  const std::string name = name_in(chosen), whole = replaced(chosen, "::", ".");
  const bool with_owner = std::ranges::count(declared.functions, whole, &Function::full_name) > 0;
  std::vector<size_t> places;
  for (size_t i = 0; i < declared.functions.size(); ++i) {
    const Function& each = declared.functions[i];
    const bool lacks_object =
        each.kind == Function::Kind::member &&
        (declared.syntax == Syntax::go || !can_be_made.emplace(each.owner, true).first->second);
    if (each.kind != Function::Kind::constructor && !lacks_object &&
        (chosen.empty() || (with_owner ? each.full_name() == whole : each.name == name)))
      places.push_back(i);
  }
  return places;
}

std::string call_shown(const Function& function, const Shape& shape, const WantedFunction& wanted) {
  Strings words;
  for (const auto& [role, string] : shape.arguments) {
    if (role == Role::string)
      words.push_back(wanted.strings[string] + (shape.pads ? " from index 1" : ""));
    if (role == Role::length) words.push_back("the length of " + wanted.strings[string]);
    if (role == Role::table)
      words.emplace_back(shape.first_index ? "the table to fill from 1" : "the table to fill");
    if (role == Role::ready_table) words.emplace_back("the table of the pattern");
    if (role == Role::count) words.emplace_back("the place for the count");
  }
  return fmt::format("{}({})", function.full_name(), join(words, ", "));
}

std::string found_instead(const Declarations& declared, const WantedFunction& wanted) {
  const std::vector<size_t> places = callable_functions(declared);
  Strings signatures;
  for (const Function& each : declared.functions) signatures.push_back(signature_of(each));
  std::string text = signatures.empty() ? "" : fmt::format(" It has {}.", some_of(signatures));
  for (const WantedFunction& other : wanted.related) {
    std::vector<size_t> fitting = places;
    std::erase_if(fitting, [&](size_t place) {
      return shapes_of(declared.functions[place], other, declared.syntax).empty();
    });
    Strings names;
    for (const size_t place : CallGraph(declared.functions).outermost(fitting))
      names.push_back(declared.functions[place].full_name());
    // Without types, a signature does not show what the function does.
    if (!names.empty())
      text += replaced(suggested(some_of(names), other), " fits ",
                       has_only_hints(declared.syntax) ? " may fit " : " fits ");
  }
  return text;
}

std::string problem_for_list(const WantedFunction& wanted) {
  for (const WantedFunction& other : wanted.related) {
    if (other.strings.size() == wanted.strings.size() && other.result != Result::number)
      return suggested("It", other);
  }
  return "";
}

}  // namespace judge::adapter

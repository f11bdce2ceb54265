#include "study/shapes.hpp"

#include <algorithm>

#include "base/strings.hpp"

namespace judge::study {
namespace {

using Role = Shape::Role;
using Item = Type::Item;

constexpr const char *kPatternNames = "p pat pattern needle sub substr",
                     *kTextNames = "text txt haystack",
                     *kTableNames = "next nextval nxt ne lps pi fail failure table",
                     *kLengthNames = "m n len length size";

// In lower case: `patLen` and `pat_len2` each have the words pat and len.
Strings words_in(const std::string& name) {
  std::string spaced;
  for (size_t i = 0; i < name.size(); ++i) {
    const auto is_lower = [](char letter) { return letter >= 'a' && letter <= 'z'; };
    if (i > 0 && is_lower(name[i - 1]) && !is_lower(name[i])) spaced += ' ';
    spaced += name[i];
  }
  return split(lower_case(spaced), " _0123456789");
}

bool is_named(const Parameter& parameter, const char* names) {
  return std::ranges::any_of(words_in(parameter.name),
                             [&](const std::string& word) { return is_among(word, names); });
}

// Which of two strings the name speaks of. The p of `pText` only says that it is a pointer.
std::optional<size_t> string_named(Parameter parameter, Role role, const Task& task) {
  if (role == Role::string && words_in(parameter.name).size() > 1 &&
      words_in(parameter.name)[0] == "p")
    parameter.name.erase(0, 1);
  for (size_t i = 0; i < task.strings.size(); ++i) {
    if (is_named(parameter, task.strings[i].c_str())) return i;
  }
  if (!has(task.strings, "pattern")) return {};
  const size_t pattern = task.strings[1] == "pattern";
  if (is_named(parameter, kPatternNames)) return pattern;
  return is_named(parameter, kTextNames) ? std::optional(1 - pattern) : std::nullopt;
}

bool is_whole(const Type& type, int depth) {
  return type.is(Item::whole, depth) || type.is(Item::number, depth);
}

// It is a template's, or a script has no hint that the judge knows.
bool is_open(const Type& type, Syntax syntax) {
  return syntax == Syntax::cpp ? type.item == Item::unknown && contains(type.spelled, "auto")
                               : adapter::has_only_hints(syntax) &&
                                     (type.item == Item::unknown || type.item == Item::other);
}

std::optional<Role> role_of(const Parameter& parameter, const StudentFile& file) {
  const Type& type = parameter.type;
  const Syntax syntax = file.declared.syntax;
  const bool is_script = adapter::has_only_hints(syntax);
  if (type.is(Item::string) || type.is(Item::letter, 1) || file.struct_of(type) ||
      (is_script && type.is(Item::string, 1)))
    return Role::string;
  if (is_whole(type, 1) || parameter.is_written) return Role::table;
  if (is_whole(type, 0)) return Role::length;
  if (!is_open(type, syntax)) return {};
  if (type.depth == 0 && is_named(parameter, kLengthNames)) return Role::length;
  if (is_named(parameter, kPatternNames) || is_named(parameter, kTextNames))
    return is_named(parameter, kTableNames) ? Role::table : Role::string;
  const bool is_list = is_script && type.depth > 0 && !contains(type.spelled, "Sequence");
  return is_list || is_named(parameter, kTableNames) ? Role::table : Role::string;
}

// With the strings in the problem's order. Nothing unless they are those that the task has.
std::optional<Shape> with_arguments(Shape shape, const StudentFile& file) {
  const Function& function = file.function(shape.place);
  const Task& task = *shape.task;
  std::map<Role, size_t> counts;
  std::set<std::string> structs;
  for (const Parameter& parameter : function.parameters) {
    if (parameter.optional) break;
    std::optional<Role> role = role_of(parameter, file);
    if (!role) return {};
    if (role == Role::table && function.result.is_pointer && task.result == Task::Result::list &&
        !is_named(parameter, kTableNames))
      role = Role::count;
    shape.arguments.push_back({*role, counts[*role]++});
    if (role != Role::string) continue;
    const std::optional<StringStruct> own = file.struct_of(parameter.type);
    structs.insert(own ? own->name : "");
    shape.first_index = own ? own->first_index : 0;
  }
  const size_t strings = task.strings.size();
  // A function such as StrAssign(SString&, char*) only makes a string.
  if (counts[Role::string] != strings || structs.size() > 1 || counts[Role::table] > 1 ||
      (counts[Role::length] != 0 && counts[Role::length] != strings) ||
      counts[Role::count] != (task.result == Task::Result::list && function.result.is_pointer))
    return {};
  return shape;
}

// What the function may give for the task. Where its result has no type, the type of the value will
// tell.
std::vector<Shape::Gives> results_of(const Shape& shape, const StudentFile& file) {
  using Gives = Shape::Gives;
  const Function& function = file.function(shape.place);
  const Type& result = function.result;
  const Syntax syntax = file.declared.syntax;
  const bool is_number = shape.task->result == Task::Result::number;
  const bool open = is_open(result, syntax) && (result.depth == 0 || !is_number);
  if (const std::optional<size_t> table = shape.find(Role::table);
      table && shape.task->is_table()) {
    const std::string& type = function.parameters[*table].type.spelled;
    const bool is_writable = syntax != Syntax::cpp ||
                             (!type.starts_with("const ") && type.find_first_of("*&") != type.npos);
    return std::vector(is_writable, Gives::value);
  }
  // A script's table function may only have lost its `return`.
  if (result.is(Item::nothing) && shape.task->is_table())
    return std::vector(result.spelled == "undefined", Gives::value);
  if (result.is(Item::nothing)) return {Gives::printed};
  std::vector<Gives> all;
  if (open || is_whole(result, !is_number)) all.push_back(Gives::value);
  if (is_number && (open || result.is(Item::boolean)) && function.name != shape.task->wrapper)
    all.push_back(Gives::truth);
  return all;
}

// Puts the two strings, or their two lengths, in the order that their names tell, if they tell one.
bool follow_names(Role role, const Function& function, Shape& shape) {
  std::set<bool> is_swapped;
  for (size_t i = 0; i < shape.arguments.size(); ++i) {
    if (shape.arguments[i].role != role) continue;
    if (const std::optional<size_t> named = string_named(function.parameters[i], role, *shape.task))
      is_swapped.insert(*named != shape.arguments[i].string);
  }
  if (is_swapped.size() != 1) return false;
  for (Shape::Argument& argument : shape.arguments) {
    if (argument.role == role || (role == Role::string && argument.role == Role::length))
      argument.string ^= *is_swapped.begin();
  }
  return true;
}

Shapes in_each_order(Shape shape, const Function& function) {
  if (shape.task->strings.size() == 1 || shape.is_wrapper || shape.is_method) return {shape};
  Shapes shapes{shape};
  if (!follow_names(Role::string, function, shapes[0])) {
    for (Shape::Argument& argument : shapes.emplace_back(shape).arguments)
      argument.string ^= argument.role <= Role::length;
  }
  for (Shape& each : shapes) follow_names(Role::length, function, each);
  return shapes;
}

Shapes shapes_of(const StudentFile& file, size_t place, const Task& task) {
  const Function& function = file.function(place);
  std::optional<Shape> shape = with_arguments({&task, place}, file);
  if (!shape) return {};
  const std::optional<size_t> table = shape->find(Role::table);
  if (!table && !shape->find(Role::length)) {
    shape->is_method = function.owner.ends_with("Solution") && function.name == task.method;
    shape->is_wrapper = !shape->is_method && function.name == task.wrapper;
  }
  Shapes shapes;
  for (const Shape& ordered : in_each_order(*shape, function)) {
    for (const Shape::Gives gives : results_of(ordered, file))
      shapes.emplace_back(ordered).gives = gives;
  }
  if (shapes.empty() || !table || !task.is_table() || function.parameters[*table].type.is_pointer)
    return shapes;
  for (const Shape::Start start : {Shape::Start::exact, Shape::Start::empty})
    shapes.emplace_back(Shape(shapes[0])).start = start;
  return shapes;
}

// A search that takes a table may get it from any call of a table function.
Shapes with_tables(const Shapes& shapes) {
  Shapes whole;
  for (const Shape& shape : shapes) {
    if (shape.task->is_table() || !shape.find(Role::table)) {
      whole.push_back(shape);
      continue;
    }
    for (const Shape& table : shapes) {
      if (table.task->is_table() && table.task->strings.size() == 1)
        whole.emplace_back(shape).table_from = std::make_shared<Shape>(table);
    }
  }
  return whole;
}

}  // namespace

std::optional<size_t> Shape::find(Role role) const {
  const auto found = std::ranges::find(arguments, role, &Argument::role);
  return found == arguments.end() ? std::nullopt : std::optional<size_t>(found - arguments.begin());
}

Shapes shapes_in(const StudentFile& file, const Tasks& tasks) {
  Shapes all;
  for (const size_t place : file.callable()) {
    Shapes shapes;
    for (const Task& task : tasks) {
      for (const Shape& shape : shapes_of(file, place, task)) shapes.push_back(shape);
    }
    const auto is_fixed = [](const Shape& each) { return each.is_wrapper || each.is_method; };
    if (std::ranges::any_of(shapes, is_fixed)) std::erase_if(shapes, std::not_fn(is_fixed));
    // What it prints must not choose its problem. A search that stops too soon would then pass.
    const Task* first = shapes.empty() ? nullptr : shapes[0].task;
    std::erase_if(shapes, [&](const Shape& each) {
      return each.gives == Shape::Gives::printed && each.task != first;
    });
    all.insert(all.end(), shapes.begin(), shapes.end());
  }
  return with_tables(all);
}

Places places_of(const Shapes& shapes) {
  std::set<size_t> places;
  for (const Shape& shape : shapes) places.insert(shape.place);
  return {places.begin(), places.end()};
}

Places preparers_of(const Shape& shape, const StudentFile& file) {
  if (shape.task->is_table() || shape.table_from) return {};
  Places places;
  for (const size_t place : file.callable()) {
    const Function& other = file.function(place);
    const auto is_string = [&](const Parameter& each) {
      return role_of(each, file) == Role::string;
    };
    const bool may_build = std::ranges::count_if(other.parameters, is_string) == 1 ||
                           (other.parameters.empty() && other.result.is(Item::nothing));
    if (!may_build || file.calls(place, shape.place)) continue;
    if (file.calls(shape.place, place)) return {};
    places.push_back(place);
  }
  return places;
}

bool takes_two_strings(const StudentFile& file, size_t place) {
  std::map<bool, int> counts;  // by whether they are structs
  for (const Parameter& each : file.function(place).parameters)
    counts[file.struct_of(each.type).has_value()] += role_of(each, file) == Role::string;
  return counts[false] > 1 || counts[true] > 1;
}

bool is_named_nextval(const std::string& name) {
  return contains(replaced(lower_case(name), "_", ""), "nextval");
}

std::string call_shown(const StudentFile& file, const Shape& shape) {
  constexpr const char* tables[] = {"table", "table of len(pattern) zeros", "empty table"};
  Strings words;
  for (const auto& [role, string] : shape.arguments) {
    words.push_back(role == Role::string   ? shape.task->strings[string]
                    : role == Role::length ? "len(" + shape.task->strings[string] + ")"
                    : role == Role::count  ? "&count"
                    : shape.table_from     ? "table of " + file.name_of(shape.table_from->place)
                                           : tables[static_cast<int>(shape.start)]);
  }
  return fmt::format("{}({})", file.name_of(shape.place), join(words, ", "));
}

}  // namespace judge::study

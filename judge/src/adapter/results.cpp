#include "adapter/results.hpp"

#include "base/strings.hpp"

namespace judge::adapter {
namespace {

using namespace leetcode;

constexpr size_t kMostNodes = 1 << 22;  // shared subtrees can make many more than are in memory

// In level order. `rows` has a value and its links for each node.
Value flattened(bool is_tree, const std::vector<Value>& rows) {
  const size_t width = is_tree ? 3 : 2, count = rows.size() / width;
  std::vector<std::vector<size_t>> links(count + 1);
  std::vector<size_t> parents(count + 1), order;
  for (size_t i = 0; i < rows.size(); ++i) {
    if (i % width > 0) ++parents.at(links[i / width + 1].emplace_back(std::stoull(rows[i].text)));
  }
  // A topological sort reaches every node unless there is a cycle.
  if (count > 0 && parents[1] == 0) order.push_back(1);
  for (size_t i = 0; i < order.size(); ++i) {
    for (const size_t child : links[order[i]]) {
      if (child > 0 && --parents[child] == 0) order.push_back(child);
    }
  }
  if (order.size() < count) throw BadValue("the {} has a cycle", is_tree ? "tree" : "list");
  std::vector<Value> items;
  order.resize(count > 0);
  for (size_t i = 0; i < order.size(); ++i) {
    if (i > kMostNodes + 2 * count) throw BadValue("the tree is too large to be shown");
    items.push_back(order[i] ? rows[(order[i] - 1) * width] : Value{});
    for (const size_t child : links[order[i]]) order.push_back(child);
  }
  while (!items.empty() && items.back().kind == Value::Kind::null) items.pop_back();
  return list_value(std::move(items));
}

[[noreturn]] void wrong_type(const std::string& given, const std::string& declared) {
  throw BadValue("a {} was returned where a {} is declared", given, declared);
}

// `depth` counts the lists that the type still has around its item.
void hold(const Type& type, int depth, bool enforced, Value& value, Strings& sequences) {
  using Kind = Value::Kind;
  if (value.kind == Kind::object && is_among(value.text, "TreeNode ListNode")) {
    if (!enforced && (depth > 0 || (type.has_nodes() && value.text != type.node_name())))
      wrong_type(value.text, depth > 0 ? "list" : type.node_name());
    value = flattened(value.text == "TreeNode", value.items);
    return hold(Type{}, 0, enforced, value, sequences);
  }
  if (value.kind == Kind::object) {
    add_once(sequences, value.text);
    value = list_value(std::move(value.items));
  }
  if (type.has_nodes() && depth == 0) {
    if (value.kind != Kind::null)
      wrong_type(value.is_list() ? "list" : "plain value", type.node_name());
    value = list_value({});
  }
  for (Value& item : value.items) hold(type, depth - 1, enforced, item, sequences);
  const bool fraction = value.kind == Kind::fraction;
  value.declared_float =
      enforced ? fraction : value.is_number() && type.item == Type::Item::fraction;
  if (fraction && !enforced && type.item == Type::Item::whole) wrong_type("float", "whole number");
}

std::string kind_of(const Value& value) {
  constexpr const char* kinds[] = {"nothing",  "true or false", "a number", "a fraction",
                                   "a string", "a list",        "an object"};
  return value.kind < Value::Kind::other ? kinds[static_cast<int>(value.kind)]
         : value.text == "undefined"     ? kinds[0]
                                         : value.text;
}

// A search that finds nothing may print -1.
Value numbers_in(const std::string& printed) {
  Value numbers = list_value({});
  for (size_t at = 0; (at = printed.find_first_of("0123456789", at)) != printed.npos;) {
    const std::string digits = printed.substr(at, printed.find_first_not_of("0123456789", at) - at);
    if (digits != "1" || printed[at - 1] != '-') numbers.items.push_back(parse_value(digits));
    at += digits.size();
  }
  return numbers;
}

}  // namespace

void take_function_result(const Target& target, size_t letters, Returned& returned) {
  const Shape& shape = target.shape;
  Value& value = returned.value;
  const std::optional<size_t> table = shape.find(Shape::Role::table);
  if (table) value = parse_value(returned.arguments[*table]);
  const bool wants_number = target.wanted.value().result == WantedFunction::Result::number;
  if (shape.prints()) {
    const Value numbers = numbers_in(value.text);
    returned.printed_several = numbers.items.size() > 1;
    value = !wants_number ? numbers : numbers.items.empty() ? parse_value("-1") : numbers.items[0];
  }
  if (shape.gives == Shape::Gives::truth) {
    if (is_among(value.text, "0 1")) value = parse_value(value.text == "1" ? "true" : "false");
    if (value.kind != Value::Kind::boolean) returned.other_kind = kind_of(value);
    return;
  }
  std::vector<Value>& items = value.items;
  // Like a table that is returned, one that the function made with one more entry is checked whole,
  // unless that entry may be only the 0 or -1 that it was filled with.
  const bool has_own_end = shape.first_index == 0 && items.size() == letters + 1 &&
                           !is_among(items.back().text, "0 -1 4294967295 18446744073709551615");
  items.erase(items.begin(),
              items.begin() + static_cast<long>(std::min(shape.first_index, items.size())));
  if (table && shape.table == Shape::Table::spare && !has_own_end)
    items.resize(std::min(letters + shape.sets_end, items.size()));
  // The prefix function has no such entry, but it is 0 for the zero byte that ends the pattern.
  if (shape.sets_end && shape.first_index == 0 && items.size() > letters && items[0].text == "0" &&
      items.back().text == "0")
    items.pop_back();
  const auto take_whole = [&](Value& number, const char* place) {
    if (is_among(number.text, "4294967295 18446744073709551615")) number.text = "-1";
    if (number.kind != Value::Kind::whole) returned.other_kind = place + kind_of(number);
  };
  if (wants_number) return take_whole(value, "");
  if (!value.is_list()) returned.other_kind = kind_of(value);
  for (Value& item : items) take_whole(item, "a list that holds ");
}

void hold_to(const Type& type, Syntax syntax, Value& value, Strings& sequences) {
  hold(type, type.depth, !has_only_hints(syntax), value, sequences);
}

std::optional<Returned> read_returned(const std::string& line, const Calls& calls,
                                      const Target& target, Syntax syntax) {
  const bool of_design = !target.entry.function;
  const std::string_view start = "{\"calls\":", seconds = ",\"seconds\":";
  const size_t stop = line.rfind(seconds);
  if (!line.starts_with(start) || !line.ends_with('}') || stop == line.npos) return {};
  const Strings written = items_of(std::string_view(line).substr(0, stop).substr(start.size()));
  if (written.size() != calls.size()) return {};
  Returned returned{.value = list_value({{}}),  // making the object returns nothing
                    .of_design = of_design,
                    .seconds = std::strtod(&line[stop + seconds.size()], nullptr)};
  for (size_t i = 1; i < calls.size(); ++i) {
    const Call& call = calls[i];
    const Strings parts = items_of(written[i]);
    // The types of a tutorial's function have been checked against the problem's.
    Type type = call.function && !target.wanted ? call.function->result : Type{};
    const bool nothing = type.is(Type::Item::nothing) ||
                         (parts.at(0) == "undefined" && of_design) ||
                         (parts.at(0) == "null" && syntax == Syntax::cpp);
    returned.arguments.clear();
    for (size_t k = 0, next = 1; k < call.signs.size(); ++k)
      returned.arguments.push_back(call.signs[k] == '+' ? parts.at(next++) : "");
    if (target.shape.find(Shape::Role::table)) continue;
    returned.in_place = nothing && call.signs.starts_with('+');
    if (returned.in_place) type = call.type_of(0);
    Value value = parse_value(returned.in_place ? returned.arguments[0]
                              : nothing         ? "null"
                                                : parts.at(0));
    if (returned.in_place || !nothing) hold_to(type, syntax, value, returned.sequences);
    (of_design ? returned.value.items.emplace_back() : returned.value) = std::move(value);
  }
  return returned;
}

}  // namespace judge::adapter

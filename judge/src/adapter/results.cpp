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

}  // namespace

void hold_to(const Type& type, Syntax syntax, Value& value, Strings& sequences) {
  hold(type, type.depth, !has_only_hints(syntax), value, sequences);
}

std::optional<Returned> read_returned(const std::string& line, const Calls& calls, bool of_design,
                                      Syntax syntax) {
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
    Type type = call.function ? call.function->result : Type{};
    const bool nothing = type.is(Type::Item::nothing) ||
                         (parts.at(0) == "undefined" && of_design) ||
                         (parts.at(0) == "null" && syntax == Syntax::cpp);
    returned.arguments.clear();
    for (size_t k = 0, next = 1; k < call.signs.size(); ++k)
      returned.arguments.push_back(call.signs[k] == '+' ? parts.at(next++) : "");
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

#include "leetcode/value.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "leetcode/literals.hpp"

namespace judge::leetcode {
namespace {

constexpr int kDeepestValue = 1000;

Value scalar_of(std::string_view token) {
  using Kind = Value::Kind;
  if (token.starts_with('"'))  // A driver may write an escape that a Literal would not have.
    return {Kind::string,
            contains(token, "\\") ? take_value(token).value().text : std::string(token)};
  const size_t digits = token.find_first_not_of("+-0123456789");
  const std::string text(token);
  return {digits == token.npos                  ? Kind::whole
          : token == "null"                     ? Kind::null
          : token == "true" || token == "false" ? Kind::boolean
          : parse_number(text)                  ? Kind::fraction
                                                : Kind::other,
          text};
}

Value take_tree(std::string_view& json, int depth) {
  if (depth > kDeepestValue) throw BadValue("a list is nested over {} deep", kDeepestValue);
  const std::string_view token = take_token(json);
  if (token == "[") {
    Value list = list_value({});
    while (!json.empty() && json[0] != ']') {
      list.items.push_back(take_tree(json, depth + 1));
      if (json.starts_with(',')) json.remove_prefix(1);
    }
    take_token(json);
    return list;
  }
  if (token != "{") return scalar_of(token);
  const std::string_view tag = take_token(json);
  const std::string name(tag.starts_with("\"@") ? tag.substr(2, tag.size() - 3) : "dict");
  if (is_among(name, "dict set frozenset") || !json.starts_with(":["))
    throw BadValue("a {} was returned, which is not a list", name);
  json.remove_prefix(1);
  Value object{Value::Kind::object, name, take_tree(json, depth + 1).items};
  take_token(json);
  return object;
}

std::string rounded(const std::string& number) {
  const std::optional<double> value = parse_number(number);
  return value ? fmt::format("{:.5f}", *value) : number;
}

template <class Spell>
void write_tree(const Value& value, const Spell& spell, std::string& text) {
  if (!value.is_list()) {
    text += spell(value);
    return;
  }
  text += '[';
  for (const Value& item : value.items) {
    if (&item != value.items.data()) text += ',';
    write_tree(item, spell, text);
  }
  text += ']';
}

}  // namespace

Value list_value(std::vector<Value> items) { return {Value::Kind::list, "", std::move(items)}; }

Value parse_value(std::string_view json) { return take_tree(json, 0); }

std::string json_of(const Value& value, bool all_digits) {
  const auto spell = [&](const Value& scalar) {
    if (!scalar.declared_float) return scalar.text;
    return all_digits ? fmt::format("{}", parse_number(scalar.text).value_or(0))
                      : rounded(scalar.text);
  };
  std::string text;
  write_tree(value, spell, text);
  return text;
}

// Numbers that are equal as LeetCode shows them sort together, however they are written.
void sort_lists(Value& value, int first, int last) {
  if (last < 0) return;
  for (Value& item : value.items) sort_lists(item, first - 1, last - 1);
  if (first > 0) return;
  std::vector<std::pair<std::string, size_t>> keys(value.items.size());
  for (size_t i = 0; i < keys.size(); ++i) {
    write_tree(
        value.items[i], [](const Value& scalar) { return rounded(scalar.text); }, keys[i].first);
    keys[i].first += json_of(value.items[i]);
    keys[i].second = i;
  }
  std::ranges::sort(keys);
  std::vector<Value> items = std::exchange(value.items, {});
  for (const auto& [key, place] : keys) value.items.push_back(std::move(items[place]));
}

}  // namespace judge::leetcode

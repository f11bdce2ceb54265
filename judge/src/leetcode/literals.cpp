#include "leetcode/literals.hpp"

#include <algorithm>

#include "base/strings.hpp"

namespace judge::leetcode {
namespace {

// Numbers that are equal as LeetCode prints them sort together, however they are written.
std::string sort_key(const std::string& value) {
  std::string key;
  for (const std::string& piece : split(value, "[],")) {
    const std::optional<double> number = parse_number(piece);
    key += (number ? fmt::format("{:.5f}", *number) : piece) + ",";
  }
  return key;
}

std::string sorted(const std::string& value, int first, int last) {
  if (!value.starts_with('[') || last < 0) return value;
  std::vector<std::pair<std::string, std::string>> keyed;
  for (const std::string& item : items_of(value)) {
    const std::string inner = sorted(item, first - 1, last - 1);
    keyed.emplace_back(sort_key(inner), inner);
  }
  if (first <= 0) std::sort(keyed.begin(), keyed.end());
  Strings items;
  items.reserve(keyed.size());
  for (const auto& [key, item] : keyed) items.push_back(item);
  return list_of(items);
}

}  // namespace

std::string_view take_token(std::string_view& json) {
  const auto is_sign = [](char byte) { return contains(",[]{}\"\n", {&byte, 1}); };
  size_t size = 1;
  if (json.starts_with('"')) {
    while (size < json.size() && json[size] != '"') size += json[size] == '\\' ? 2 : 1;
    ++size;
  } else if (!json.empty() && !is_sign(json[0])) {
    while (size < json.size() && !is_sign(json[size])) ++size;
  }
  const std::string_view token = json.substr(0, size);
  json.remove_prefix(token.size());
  return token;
}

void refuse_leading_zeros(std::string_view json) {
  while (!json.empty()) {
    const std::string_view token = take_token(json),
                           digits = token.substr(contains("+-", token.substr(0, 1)));
    if (digits.size() > 1 && digits[0] == '0' &&
        std::isdigit(static_cast<unsigned char>(digits[1])))
      throw Error(
          "the number {} has leading zeros, so it may be binary; write it in decimal without them, "
          "or in double quotes if it is a string",
          token.substr(0, 64));
  }
}

Strings items_of(std::string_view list) {
  Strings items;
  if (!list.starts_with('[') || list == "[]") return items;
  const char* start = list.data() + 1;
  for (int depth = 0; !list.empty();) {
    const std::string_view token = take_token(list);
    depth += (token[0] == '[' || token[0] == '{') - (token[0] == ']' || token[0] == '}');
    if (depth > (token[0] == ',')) continue;
    items.emplace_back(start, token.data());
    start = list.data();
  }
  return items;
}

std::string list_of(const Strings& items) { return "[" + join(items, ",") + "]"; }

std::string line_of(const Literals& values, int first, int last) {
  Strings parts;
  for (const Literal& value : values)
    parts.push_back((value.name.empty() ? "" : value.name + " = ") +
                    sorted(value.text, first, last));
  return join(parts, ", ") + "\n";
}

}  // namespace judge::leetcode

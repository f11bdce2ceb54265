#include "leetcode/literals.hpp"

#include "base/strings.hpp"

namespace judge::leetcode {

std::string_view take_token(std::string_view& json) {
  const auto is_sign = [](char c) {
    return c == ',' || c == '[' || c == ']' || c == '{' || c == '}' || c == '"' || c == '\n';
  };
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

std::string line_of(const Literals& values) {
  Strings parts;
  for (const Literal& value : values)
    parts.push_back((value.name.empty() ? "" : value.name + " = ") + value.text);
  return join(parts, ", ") + "\n";
}

}  // namespace judge::leetcode

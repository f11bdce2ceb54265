#include "leetcode/values.hpp"

#include <utf8proc.h>

#include <algorithm>

#include "base/strings.hpp"

namespace judge::leetcode {
namespace {

using Signs = std::initializer_list<std::string_view>;

bool accept(std::string_view& text, Signs signs) {
  for (const std::string_view sign : signs) {
    if (!text.starts_with(sign)) continue;
    text.remove_prefix(sign.size());
    return true;
  }
  return false;
}

bool accept_space(std::string_view& text) {
  return accept(text, {" ", "\t", "\n", "\u00a0", "\u2002", "\u2003", "\u2009", "\u202f", "\u3000",
                       "\u200b", "\u200c", "\ufeff", "*", "`", "#", "//"});
}

// The ASCII character that `text` starts with or stands for, and its length there.
std::pair<char, size_t> plain_sign(std::string_view text) {
  for (const std::string_view minus : {"−", "–", "‐", "‑", "﹣"}) {
    if (text.starts_with(minus)) return {'-', minus.size()};
  }
  const bool wide =
      text.size() > 2 && (text.starts_with("\xEF\xBC") || text.starts_with("\xEF\xBD"));
  if (!wide) return {text[0], 1};
  return {static_cast<char>(0x20 + (text[1] & 1) * 0x40 + (text[2] & 0x3F)), 3};  // from U+FF00
}

std::string take_word(std::string_view& text) {
  std::string word;
  while (!text.empty()) {
    const auto [sign, size] = static_cast<unsigned char>(text[0]) < 128
                                  ? std::pair(text[0], size_t{1})
                                  : plain_sign(text);
    if (!std::isalnum(static_cast<unsigned char>(sign)) && !contains("_+-.", {&sign, 1})) break;
    word += sign;
    text.remove_prefix(size);
  }
  return word;
}

// After \u: the character as the driver prints it.
std::optional<std::string> take_code_point(std::string_view& text) {
  const auto take_unit = [&] {
    const std::string digits(text.substr(0, 4));
    text.remove_prefix(digits.size());
    return digits.size() == 4 && split(digits, "0123456789abcdefABCDEF").empty()
               ? std::stoi(digits, nullptr, 16)
               : -1;
  };
  int point = take_unit();
  if (point >> 10 == 0x36)
    point = accept(text, {"\\u"}) ? 0x10000 + ((point & 0x3FF) << 10) + (take_unit() & 0x3FF) : -1;
  if (point < 0) return {};
  const std::string_view special = "\"\\\b\f\n\r\t";
  if (const size_t at = special.find(static_cast<char>(point)); point < 128 && at != special.npos)
    return std::string{'\\', "\"\\bfnrt"[at]};
  if (point < ' ') return fmt::format("\\u{:04x}", point);
  utf8proc_uint8_t bytes[4];
  return std::string(bytes, bytes + utf8proc_encode_char(point, bytes));
}

std::optional<std::string> take_string(std::string_view& text, Signs closers) {
  std::string value = "\"";
  while (!accept(text, closers)) {
    if (text.empty() || text[0] == '\n') return {};
    if (accept(text, {"\\u"})) {
      const std::optional<std::string> character = take_code_point(text);
      if (!character) return {};
      value += *character;
      continue;
    }
    const bool escaped = text.size() > 1 && accept(text, {"\\"});
    if (text[0] == '"' || (escaped && text[0] != '/' && text[0] != '\'')) value += '\\';
    value += text[0];
    text.remove_prefix(1);
  }
  return value + '"';
}

std::optional<std::string> take_scalar(std::string_view& text) {
  if (accept(text, {"\""})) return take_string(text, {"\""});
  if (accept(text, {"'"})) return take_string(text, {"'"});
  if (accept(text, {"“", "”"})) return take_string(text, {"”", "“", "\""});
  if (accept(text, {"‘", "’"})) return take_string(text, {"’", "‘"});
  if (accept(text, {"＂"})) return take_string(text, {"＂"});
  if (accept(text, {"＇"})) return take_string(text, {"＇"});
  const std::string_view start = text;
  const std::string word = take_word(text), lower = lower_case(word);
  if (is_among(lower, "true false null _")) return lower;
  if (parse_number(word)) return word;
  text = start;
  return {};
}

// Numbers that are equal as the site prints them sort together, however they are written.
std::string sort_key(const std::string& value) {
  std::string key;
  for (const std::string& piece : split(value, "[],")) {
    const std::optional<double> number = parse_number(piece);
    key += (number ? fmt::format("{:.5f}", *number) : piece) + ",";
  }
  return key;
}

// If there is no value, `rest` stops at the fault.
std::optional<Value> read_value(std::string_view& rest) {
  const std::string_view text = rest;
  Value value{take_word(rest), ""};
  while (accept_space(rest)) {
  }
  if (value.name.empty() || !accept(rest, {"=", "＝"}))
    std::tie(value.name, rest) = std::pair("", text);
  int depth = 0;
  do {
    while (accept_space(rest)) {
    }
    const bool after_item =
        !value.text.empty() && !contains("[,", value.text.substr(value.text.size() - 1));
    if (depth > 0 && !value.text.ends_with(',') && accept(rest, {"]", "］", "】"})) {
      value.text += ']';
      --depth;
    } else if (after_item) {
      if (!accept(rest, {",", "，", "、"})) return {};
      value.text += ',';
    } else if (accept(rest, {"[", "［", "【"})) {
      value.text += '[';
      ++depth;
    } else if (const std::optional<std::string> scalar = take_scalar(rest)) {
      value.text += *scalar;
    } else {
      return {};
    }
  } while (depth > 0);
  return value;
}

// A list's mark. One that could be a sign does not count before a number.
bool accept_bullet(std::string_view& text) {
  if (accept(text, {"•", "·", "◦", "▪", "●", "○", "■", "‣", "・"})) return true;
  std::string_view rest = text;
  if (!accept(rest, {"-", "+", "–", "—"}) || !accept_space(rest)) return false;
  while (accept_space(rest)) {
  }
  std::string_view after = rest;
  if (parse_number(take_word(after))) return false;
  text = rest;
  return true;
}

}  // namespace

void skip_filler(std::string_view& text) {
  while (accept_space(text) || accept(text, {",", "，", ">", "/"}) || accept_bullet(text)) {
  }
}

std::optional<Value> take_value(std::string_view& text) {
  std::string_view rest = text;
  std::optional<Value> value = read_value(rest);
  if (value) text = rest;
  return value;
}

std::string_view fault_in_value(std::string_view text) {
  read_value(text);
  return text;
}

Strings items_of(const std::string& value) {
  Strings items;
  if (!value.starts_with('[')) return items;
  for (std::string_view rest = std::string_view(value).substr(1);
       const auto item = take_value(rest); accept(rest, {","}))
    items.push_back(item->text);
  return items;
}

std::string list_of(const Strings& items) { return "[" + join(items, ",") + "]"; }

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

}  // namespace judge::leetcode

// Literals as people type and paste them.
#include <utf8proc.h>

#include <algorithm>

#include "base/strings.hpp"
#include "leetcode/literals.hpp"

namespace judge::leetcode {
namespace {

using Signs = std::initializer_list<std::string_view>;

bool accept(std::string_view& text, Signs signs) {
  for (const std::string_view sign : signs) {
    if (!text.starts_with(sign[0]) || !text.starts_with(sign)) continue;  // the first is quicker
    text.remove_prefix(sign.size());
    return true;
  }
  return false;
}

bool accept_space(std::string_view& text) {
  if (!text.empty() && static_cast<signed char>(text[0]) > '/')
    return accept(text, {"`"});  // most text, quickly
  return accept(text, {" ", "\t", "\n", "\r", "\u00a0", "\u2002", "\u2003", "\u2009", "\u202f",
                       "\u3000", "\u200b", "\u200c", "\ufeff", "*", "#", "//"});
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

// As it stands in a string. Only what JSON cannot hold is escaped.
std::string spelling_of(int point) {
  const std::string_view special = "\"\\\b\f\n\r\t";
  if (const size_t at = special.find(static_cast<char>(point)); point < 128 && at != special.npos)
    return std::string{'\\', "\"\\bfnrt"[at]};
  if (point < ' ' || point >> 11 == 0x1B) return fmt::format("\\u{:04x}", point);
  utf8proc_uint8_t bytes[4];
  return std::string(bytes, bytes + utf8proc_encode_char(point, bytes));
}

// The number after \u, or -1.
int unit_at(std::string_view text) {
  const std::string digits(text.substr(text.starts_with("\\u") ? 2 : text.size(), 4));
  return digits.size() == 4 && split(digits, "0123456789abcdefABCDEF").empty()
             ? std::stoi(digits, nullptr, 16)
             : -1;
}

// The character that a backslash starts, or -1.
int take_escape(std::string_view& text) {
  if (const int unit = unit_at(text); unit >= 0) {
    text.remove_prefix(6);
    const int low = unit_at(text);
    if (unit >> 10 != 0x36 || low >> 10 != 0x37) return unit;
    text.remove_prefix(6);
    return 0x10000 + ((unit & 0x3FF) << 10) + (low & 0x3FF);
  }
  const size_t at = text.size() < 2 ? text.npos : std::string_view("\"'\\/bfnrt").find(text[1]);
  if (at == text.npos) return -1;
  text.remove_prefix(2);
  return "\"'\\/\b\f\n\r\t"[at];
}

std::optional<std::string> take_string(std::string_view& text, Signs closers) {
  std::string value = "\"";
  while (!accept(text, closers)) {
    if (text.empty() || text[0] == '\n') return {};
    const int byte = static_cast<unsigned char>(text[0]);
    size_t plain = 0;  // most of a string needs no closer look
    while (plain < text.size() && text[plain] > '\'' && text[plain] <= '~' && text[plain] != '\\')
      ++plain;
    if (byte == '\\') {
      const int point = take_escape(text);
      if (point < 0) return {};
      value += spelling_of(point);
      continue;
    }
    const std::string_view run = text.substr(0, std::max<size_t>(plain, 1));
    value += byte < ' ' || byte == '"' ? spelling_of(byte) : run;
    text.remove_prefix(run.size());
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
  const std::string word = take_word(text);
  if (parse_number(word)) return word;
  if (is_among(lower_case(word), "true false null _")) return lower_case(word);
  text = start;
  return {};
}

// If there is not a value, `rest` stops at the fault.
std::optional<Literal> read_value(std::string_view& rest) {
  const std::string_view text = rest;
  Literal value{take_word(rest), ""};
  while (accept_space(rest)) {
  }
  if (value.name.empty() || !accept(rest, {"=", "＝"}))
    std::tie(value.name, rest) = std::pair("", text);
  int depth = 0;
  do {
    while (accept_space(rest)) {
    }
    const bool after_item =
        !value.text.empty() && value.text.back() != '[' && value.text.back() != ',';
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

std::optional<Literal> take_value(std::string_view& text) {
  std::string_view rest = text;
  std::optional<Literal> value = read_value(rest);
  if (value) text = rest;
  return value;
}

std::string_view fault_in_value(std::string_view text) {
  read_value(text);
  return text;
}

std::string first_character(std::string_view text) {
  if (text.empty() || text[0] == '\n') return "the end of the line";
  utf8proc_int32_t point = 0;
  const auto size = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                                     std::ssize(text), &point);
  if (size <= 0) return fmt::format("the byte 0x{:02X}", static_cast<unsigned char>(text[0]));
  // Its number tells a character from one that looks the same.
  return fmt::format("`{}`{}", text.substr(0, size),
                     point > ' ' && point < 127 ? "" : fmt::format(" (U+{:04X})", point));
}

Literals take_values(std::string_view& text) {
  Literals values;
  for (skip_filler(text); std::optional<Literal> value = take_value(text); skip_filler(text))
    values.push_back(std::move(*value));
  return values;
}

}  // namespace judge::leetcode

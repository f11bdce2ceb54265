#include "base/strings.hpp"

#include <utf8proc.h>
#include <xxhash.h>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace judge {
namespace {

// Removes and returns the leading run of digits, without its leading zeros.
std::string_view take_number(std::string_view& text) {
  std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
  text.remove_prefix(digits.size());
  while (digits.starts_with('0')) digits.remove_prefix(1);
  return digits;
}

size_t edit_distance(const std::string& one, const std::string& other) {
  std::vector<size_t> row(other.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : one) {
    size_t diagonal = row[0]++;
    for (size_t i = 1; i < row.size(); ++i) {
      const size_t changed = diagonal + (letter == other[i - 1] ? 0 : 1);
      diagonal = row[i];
      row[i] = std::min({changed, row[i] + 1, row[i - 1] + 1});
    }
  }
  return row.back();
}

}  // namespace

Strings split(std::string_view text, std::string_view separators) {
  Strings pieces;
  for (size_t start = 0; start < text.size();) {
    const size_t stop = std::min(text.find_first_of(separators, start), text.size());
    if (stop > start) pieces.emplace_back(text.substr(start, stop - start));
    start = stop + 1;
  }
  return pieces;
}

std::string join(const Strings& pieces, std::string_view separator) {
  std::string text;
  for (size_t i = 0; i < pieces.size(); ++i) text.append(i ? separator : "").append(pieces[i]);
  return text;
}

Strings shell_words(std::string_view text) {
  Strings words;
  bool in_word = false;
  for (size_t at = 0; at < text.size(); ++at) {
    const bool space = contains(kSpaces, text.substr(at, 1));
    if (!space && !in_word) words.emplace_back();
    in_word = !space;
    if (text[at] == '"' || text[at] == '\'') {
      const size_t close = text.find(text[at], at + 1);
      if (close == std::string_view::npos) throw Error("a quote is left open in: {}", text);
      words.back() += text.substr(at + 1, close - at - 1);
      at = close;
    } else if (!space) {
      words.back() += text[text[at] == '\\' && at + 1 < text.size() ? ++at : at];
    }
  }
  return words;
}

bool is_among(std::string_view word, std::string_view list) {
  if (word.empty() || contains(word, " ")) return false;
  for (size_t at = list.find(word); at != list.npos; at = list.find(word, at + 1)) {
    const size_t stop = at + word.size();
    if ((at == 0 || list[at - 1] == ' ') && (stop == list.size() || list[stop] == ' ')) return true;
  }
  return false;
}

bool has(const Strings& list, std::string_view item) {
  return std::find(list.begin(), list.end(), item) != list.end();
}

void append(Strings& list, const Strings& more) {
  list.insert(list.end(), more.begin(), more.end());
}

void add_once(Strings& list, const std::string& item) {
  if (!has(list, item)) list.push_back(item);
}

std::string some_of(const Strings& items) {
  constexpr long kShown = 4;
  if (std::ssize(items) <= kShown) return join(items, ", ");
  return fmt::format("{} and {} more", join({items.begin(), items.begin() + kShown}, ", "),
                     items.size() - kShown);
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
  size_t at = text.find(from);
  if (at == text.npos) return text;
  std::string result;
  size_t done = 0;
  for (; at != text.npos; at = text.find(from, done = at + from.size()))
    result.append(text, done, at - done).append(to);
  return result.append(text, done);
}

std::string in_language(const std::string& text, bool chinese) {
  const size_t bar = text.find(" | ");
  return chinese && bar != text.npos ? text.substr(bar + 3) : text.substr(0, bar);
}

bool is_utf8(std::string_view text) {
  const auto* bytes = reinterpret_cast<const utf8proc_uint8_t*>(text.data());
  return utf8proc_decompose(bytes, std::ssize(text), nullptr, 0, utf8proc_option_t{}) >= 0;
}

std::string lower_case(std::string text) {
  for (char& letter : text) {
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  }
  return text;
}

bool natural_less(std::string_view one, std::string_view other) {
  const bool tie_break = one < other;
  while (!one.empty() && !other.empty()) {
    const unsigned char left = one[0], right = other[0];
    if (std::isdigit(left) && std::isdigit(right)) {
      const std::string_view first = take_number(one), second = take_number(other);
      if (first != second) return std::pair(first.size(), first) < std::pair(second.size(), second);
    } else {
      if (left != right) return left < right;
      one.remove_prefix(1);
      other.remove_prefix(1);
    }
  }
  return one.empty() && other.empty() ? tie_break : one.empty();
}

std::string closest(const std::string& name, const Strings& choices) {
  const std::string typed = lower_case(name);
  std::string best;
  size_t best_distance = 2 + typed.size() / 3;
  for (const std::string& choice : choices) {
    const size_t distance = choice.ends_with("-" + typed) ? 0 : edit_distance(typed, choice);
    if (distance < best_distance) std::tie(best, best_distance) = std::pair(choice, distance);
  }
  return best;
}

bool is_typo(const std::string& typed, const std::string& meant) {
  const std::string one = join(split(lower_case(typed), "-_ "), ""),
                    other = join(split(lower_case(meant), "-_ "), "");
  const bool shuffled = std::is_permutation(one.begin(), one.end(), other.begin(), other.end());
  return edit_distance(one, other) <= (shuffled || other.size() >= 8 ? 2U : 1U);
}

std::optional<double> parse_number(const std::string& token) {
  if (token.empty() || token.find_first_not_of("0123456789+-.eE") != std::string::npos) return {};
  char* stop = nullptr;
  const double value = std::strtod(token.c_str(), &stop);
  if (*stop != '\0' || !std::isfinite(value)) return {};
  return value;
}

std::string digest(const Strings& parts) {
  std::string bytes;
  for (const std::string& part : parts) bytes += fmt::format("{}:{}", part.size(), part);
  const XXH128_hash_t hash = XXH3_128bits(bytes.data(), bytes.size());
  return fmt::format("{:016x}{:016x}", hash.high64, hash.low64);
}

std::string environment(const char* name) {
  const char* value = std::getenv(name);
  return value ? value : "";
}

}  // namespace judge

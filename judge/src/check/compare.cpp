#include "check/compare.hpp"

#include <algorithm>
#include <cmath>

#include "base/strings.hpp"

namespace judge {
namespace {

constexpr size_t kLongestPiece = 4096;

bool is_space(int byte) { return byte == ' ' || (byte >= '\t' && byte <= '\r'); }

int folded(int byte, const Rules& rules) {
  return !rules.case_sensitive && byte >= 'A' && byte <= 'Z' ? byte - 'A' + 'a' : byte;
}

// Cuts a file into tokens. A long token comes in several pieces.
class Tokens {
 public:
  Tokens(const fs::path& file, const Rules& rules) : reader_(file), rules_(rules) {}

  void next() {
    continued = unfinished;
    text.clear();
    while (!continued && !rules_.space_sensitive && is_space(reader_.peek())) reader_.skip(1);
    offset = reader_.offset();
    unfinished = false;
    for (int byte = reader_.peek(); byte != EOF; byte = reader_.peek()) {
      const bool alone = is_space(byte);
      if (alone && !text.empty()) return;
      unfinished = text.size() == kLongestPiece;
      if (unfinished) return;
      text += static_cast<char>(folded(byte, rules_));
      reader_.skip(1);
      if (alone) return;
    }
  }

  std::string text;  // empty at the end of the file
  std::int64_t offset = 0;
  bool continued = false, unfinished = false;

 private:
  Reader reader_;
  const Rules& rules_;
};

bool same_bytes(const fs::path& answer, const fs::path& output) {
  Reader wanted(answer), got(output);
  while (!wanted.window().empty()) {
    if (wanted.take() != got.take()) return false;
  }
  return got.window().empty();
}

void skip_any(Reader& reader, std::string_view bytes) {
  while (reader.peek() != EOF && contains(bytes, reader.window().substr(0, 1))) reader.skip(1);
}

// The number of the last line that is not empty, and the offset of its last byte.
std::pair<std::int64_t, std::int64_t> last_filled_line(const fs::path& file) {
  std::pair<std::int64_t, std::int64_t> last;
  std::int64_t line = 1, offset = 0;
  for (Reader reader(file); !reader.window().empty();) {
    for (const char byte : reader.take()) {
      if (byte == '\n')
        ++line;
      else
        last = {line, offset};
      ++offset;
    }
  }
  return last;
}

}  // namespace

bool close_enough(const std::string& wanted, const std::string& got, const Rules& rules) {
  const std::optional<double> expected = parse_number(wanted), actual = parse_number(got);
  if (!expected || !actual || (rules.only_fractions && !contains(wanted + got, "."))) return false;
  const double error = std::abs(*expected - *actual) - rules.slack;
  return (rules.absolute && error <= *rules.absolute) ||
         (rules.relative && error <= *rules.relative * std::abs(*expected));
}

std::optional<Difference> first_different_line(const fs::path& answer, const fs::path& output,
                                               const Rules& rules) {
  if (same_bytes(answer, output)) return {};
  const bool strict = rules.space_sensitive;
  Reader wanted(answer), got(output);
  for (int last = '\n';;) {
    for (; folded(wanted.peek(), rules) == folded(got.peek(), rules) && got.peek() != EOF;
         wanted.skip(1), got.skip(1))
      last = got.peek() == '\r' ? last : got.peek();
    const Difference here{wanted.offset(), got.offset()};
    for (Reader* side : {&wanted, &got}) skip_any(*side, strict ? "\r" : " \t\r");
    if (wanted.peek() == got.peek() && got.peek() != EOF && (strict || got.peek() == '\n'))
      continue;
    if (wanted.peek() != EOF && got.peek() != EOF) return here;
    for (Reader* side : {&wanted, &got}) {
      if (strict && last != '\n' && side->peek() == '\n') side->skip(1);
      skip_any(*side, strict ? "\r" : " \t\r\n");
    }
    return wanted.peek() == EOF && got.peek() == EOF ? std::nullopt : std::optional(here);
  }
}

std::optional<Difference> different_last_line(const fs::path& answer, const fs::path& output) {
  const auto wanted = last_filled_line(answer), got = last_filled_line(output);
  if (wanted.first == got.first) return {};
  return Difference{wanted.second, got.second};
}

std::optional<Difference> first_difference(const fs::path& answer, const fs::path& output,
                                           const Rules& rules) {
  if (same_bytes(answer, output)) return {};
  Tokens wanted(answer, rules), got(output, rules);
  do {
    wanted.next();
    got.next();
    if (wanted.text == got.text && wanted.unfinished == got.unfinished) continue;
    const bool whole = !wanted.continued && !wanted.unfinished && !got.unfinished;
    if (whole && close_enough(wanted.text, got.text, rules)) continue;
    const auto common =
        std::mismatch(wanted.text.begin(), wanted.text.end(), got.text.begin(), got.text.end())
            .first -
        wanted.text.begin();
    return Difference{wanted.offset + common, got.offset + common};
  } while (!wanted.text.empty());
  return {};
}

}  // namespace judge

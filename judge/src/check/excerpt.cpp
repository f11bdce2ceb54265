#include "check/excerpt.hpp"

#include <algorithm>
#include <utility>

namespace judge {
namespace {

constexpr std::int64_t kWidth = 64;

// Consumes one line, and keeps what fits of it from the file offset `from`.
// Cuts fall between UTF-8 characters.
std::string take_line(Reader& reader, std::int64_t from) {
  std::string text;
  const std::int64_t start = reader.offset();
  bool cut_left = false, cut_right = false;
  for (int byte = reader.peek(); byte != EOF; byte = reader.peek()) {
    const std::int64_t at = reader.offset();
    reader.skip(1);
    if (byte == '\n') break;
    const bool inside_character = (byte & 0xC0) == 0x80;
    if (at < from || (text.empty() && inside_character && at > start && at < from + 3)) {
      cut_left = true;
    } else if (cut_right || std::ssize(text) >= kWidth + (inside_character ? 3 : 0)) {
      cut_right = true;
    } else {
      text += static_cast<char>(byte);
    }
  }
  return (cut_left ? "..." : "") + text + (cut_right ? "..." : "");
}

}  // namespace

Excerpt excerpt(const fs::path& file, std::int64_t offset, int after) {
  Excerpt result;
  std::int64_t previous = 0, start = 0;  // of the line before, and of the line itself
  for (Reader reader(file); reader.offset() < offset && reader.peek() != EOF; reader.skip(1)) {
    if (reader.peek() != '\n') continue;
    previous = std::exchange(start, reader.offset() + 1);
    ++result.line;
  }
  Reader reader(file);
  while (reader.offset() < previous)
    reader.skip(std::min<std::int64_t>(std::ssize(reader.window()), previous - reader.offset()));
  if (start > 0 && static_cast<std::uintmax_t>(start) == fs::file_size(file)) --result.line;
  if (previous > 0) result.lines.emplace_back("...");
  if (start > 0) result.lines.push_back(take_line(reader, 0));
  for (int i = 0; i <= after && reader.peek() != EOF; ++i) {
    result.lines.push_back(
        take_line(reader, i == 0 && offset - start > kWidth * 3 / 4 ? offset - kWidth / 2 : 0));
  }
  if (reader.peek() != EOF) result.lines.emplace_back("...");
  return result;
}

}  // namespace judge

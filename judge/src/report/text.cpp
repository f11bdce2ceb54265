#include "report/text.hpp"

#include <fmt/color.h>
#include <unistd.h>
#include <utf8proc.h>

#include <algorithm>
#include <mutex>
#include <utility>

#include "base/files.hpp"
#include "base/strings.hpp"

namespace judge {
namespace {

bool progress_shown = false;

bool on_terminal() {
  static const bool terminal = isatty(STDOUT_FILENO) && environment("TERM") != "dumb";
  return terminal;
}

// Workers print while others show their progress.
std::mutex screen;

void clear_progress() {
  if (std::exchange(progress_shown, false)) std::fputs("\r\x1b[K", stderr);
}

// Removes and returns the first character, or -1 after removing a byte that starts none.
int take_character(std::string_view& text) {
  utf8proc_int32_t point = -1;
  const auto size = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                                     std::ssize(text), &point);
  text.remove_prefix(size > 0 ? size : 1);
  return size > 0 ? point : -1;
}

}  // namespace

std::string escaped(std::string_view text) {
  std::string safe;
  while (!text.empty()) {
    const std::string_view before = text;
    const int point = take_character(text);
    const std::string category = point < 0 ? "" : utf8proc_category_string(point);
    if (point < 0 || (point < 128 && category == "Cc")) {
      safe += fmt::format("\\x{:02x}", static_cast<unsigned char>(before[0]));
    } else if (category[0] == 'C' || category == "Zl" || category == "Zp" || point == 0xA0) {
      safe += fmt::format("\\u{{{:04x}}}", point);
    } else {
      safe += before.substr(0, before.size() - text.size());
    }
  }
  return safe;
}

std::string indented(std::string_view text, std::string_view indent) {
  std::string block;
  for (const std::string& line : split(text, "\n"))
    block.append(indent).append(escaped(line)).append("\n");
  return block;
}

size_t columns(std::string_view text) {
  const std::string safe = escaped(text);
  size_t width = 0;
  for (std::string_view rest = safe; !rest.empty();)
    width += utf8proc_charwidth(take_character(rest));
  return width;
}

std::string padded(std::string_view text, size_t width) {
  return escaped(text) + std::string(width - std::min(width, columns(text)), ' ');
}

std::string shell_word(std::string_view word) {
  const auto plain = [](unsigned char byte) {
    return std::isalnum(byte) || contains("_-+=.,/:@", std::string(1, static_cast<char>(byte)));
  };
  if (!word.empty() && std::all_of(word.begin(), word.end(), plain)) return std::string(word);
  const bool visible = escaped(word) == word;
  std::string quoted = visible ? "'" : "$'";
  for (const char byte : word) {
    if (visible) {
      quoted += byte == '\'' ? "'\\''" : std::string(1, byte);
    } else {
      quoted += plain(byte) ? std::string(1, byte)
                            : fmt::format("\\x{:02x}", static_cast<unsigned char>(byte));
    }
  }
  return quoted + "'";
}

std::string operand(const fs::path& path) {
  return (shown(path).starts_with('-') ? "./" : "") + shown(path);
}

Strings first_lines(const std::string& text, size_t most) {
  Strings lines = split(text, "\n");
  for (std::string& line : lines) {
    if (line.size() > 240) line = line.substr(0, 240) + "...";
  }
  if (lines.size() <= most) return lines;
  lines.resize(most);
  lines.emplace_back("...");
  return lines;
}

std::string counted(size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string painted(Tone tone, const std::string& text) {
  if (!on_terminal() || !environment("NO_COLOR").empty()) return text;
  const fmt::text_style styles[] = {fg(fmt::terminal_color::green),
                                    fg(fmt::terminal_color::red) | fmt::emphasis::bold,
                                    fg(fmt::terminal_color::yellow), fmt::emphasis::faint};
  return fmt::format(styles[static_cast<int>(tone)], "{}", text);
}

void print(const std::string& text) {
  const std::lock_guard lock(screen);
  clear_progress();
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
    throw Error("cannot write to standard output; check its reader or the free space");
  }
}

void print_error(const std::string& message) {
  const std::lock_guard lock(screen);
  clear_progress();
  // Code to paste follows an empty line, and must not be indented.
  const size_t gap = std::min(message.find("\n\n"), message.size());
  const std::string code = indented(message.substr(gap), "");
  fmt::print(stderr, "kmp-judge: {}{}", indented(message.substr(0, gap), "  ").substr(2),
             code.empty() ? "" : "\n" + code);
}

void show_progress(const std::string& stage, size_t done, size_t total) {
  static const bool wanted = on_terminal() && isatty(STDERR_FILENO);
  if (!wanted) return;
  const std::lock_guard lock(screen);
  progress_shown = true;
  fmt::print(stderr, "\r\x1b[K{} {}{}", stage, done, total ? fmt::format("/{}", total) : "");
}

}  // namespace judge

#include "base/decode.hpp"

#include <iconv.h>

#include <functional>

#include "base/strings.hpp"

namespace judge {
namespace {

using namespace std::string_view_literals;
using Sink = std::function<void(std::string_view)>;

struct Encoding {
  const char* name;  // null for bytes that need no conversion
  std::string_view mark;
};

// ASCII in UTF-16 without a mark: exactly the bytes at one parity are zero.
bool zeros_alternate(std::string_view head, size_t parity) {
  for (size_t i = 0; i < head.size(); ++i) {
    if ((head[i] == 0) != (i % 2 == parity)) return false;
  }
  return head.size() >= 2 && head.size() % 2 == 0;
}

Encoding detect(std::string_view head) {
  for (const Encoding& encoding :
       {Encoding{nullptr, "\xEF\xBB\xBF"}, Encoding{"UTF-32LE", "\xFF\xFE\0\0"sv},
        Encoding{"UTF-32BE", "\0\0\xFE\xFF"sv}, Encoding{"UTF-16LE", "\xFF\xFE"},
        Encoding{"UTF-16BE", "\xFE\xFF"}}) {
    if (head.starts_with(encoding.mark)) return encoding;
  }
  head = head.substr(0, 16);
  return {zeros_alternate(head, 1)   ? "UTF-16LE"
          : zeros_alternate(head, 0) ? "UTF-16BE"
                                     : nullptr,
          ""};
}

void transcode(const fs::path& file, const Sink& sink) {
  Reader reader(file);
  const Encoding encoding = detect(reader.window());
  reader.skip(encoding.mark.size());
  if (!encoding.name) {
    while (!reader.window().empty()) sink(reader.take());
    return;
  }
  iconv_t opened = iconv_open("UTF-8", encoding.name);
  if (reinterpret_cast<std::intptr_t>(opened) == -1) {
    throw Error("{} is {}, which this system cannot convert; save it as UTF-8", shown(file),
                encoding.name);
  }
  const std::unique_ptr<std::remove_pointer_t<iconv_t>, int (*)(iconv_t)> converter(opened,
                                                                                    iconv_close);
  std::string pending;
  while (!reader.window().empty() && pending.size() < 4) {
    // pending is a character that the chunk cut in two, unless the file is invalid
    pending += reader.take();
    std::string decoded(2 * pending.size(), '\0');
    char *from = pending.data(), *to = decoded.data();
    size_t unread = pending.size(), unwritten = decoded.size();
    iconv(opened, &from, &unread, &to, &unwritten);
    sink({decoded.data(), decoded.size() - unwritten});
    pending.erase(0, pending.size() - unread);
  }
  if (!pending.empty()) {
    throw Error("{} starts as {} but is not valid; save it as UTF-8, or judge cases with --raw",
                shown(file), encoding.name);
  }
}

void clean(const fs::path& file, const Sink& sink, bool ends_line = true) {
  char last = '\n';
  size_t returns = 0;  // carriage returns not yet known to stand before a line feed
  transcode(file, [&](std::string_view bytes) {
    std::string text;
    for (const char byte : bytes) {
      last = byte;
      if (byte == '\r') {
        ++returns;
        continue;
      }
      if (returns > 0 && byte != '\n') text.append(returns, '\n');
      returns = 0;
      text += byte;
    }
    sink(text);
  });
  sink(std::string(returns > 0 ? returns : ends_line && last != '\n', '\n'));
}

bool is_clean(const fs::path& file) {
  Reader reader(file);
  const Encoding encoding = detect(reader.window());
  if (encoding.name || !encoding.mark.empty()) return false;
  char last = '\n';
  while (!reader.window().empty()) {
    last = reader.window().back();
    if (contains(reader.take(), "\r")) return false;
  }
  return last == '\n';
}

}  // namespace

std::string read_text(const fs::path& file, std::int64_t limit) {
  std::string text;
  clean(file, [&](std::string_view bytes) {
    text += bytes;
    check_size(file, std::ssize(text), limit);
  });
  return text;
}

std::string from_gbk(std::string text) {
  if (is_utf8(text)) return text;
  iconv_t converter = iconv_open("UTF-8", "GB18030");
  if (reinterpret_cast<std::intptr_t>(converter) == -1) return text;
  std::string decoded(2 * text.size(), '\0');
  char *from = text.data(), *to = decoded.data();
  size_t unread = text.size(), unwritten = decoded.size();
  iconv(converter, &from, &unread, &to, &unwritten);
  iconv_close(converter);
  return unread > 0 ? text : decoded.substr(0, decoded.size() - unwritten);
}

fs::path clean_file(const fs::path& file, const fs::path& copy, bool ends_line) {
  if (is_clean(file)) return file;
  Writer writer(copy);
  clean(
      file, [&](std::string_view bytes) { writer.write(bytes); }, ends_line);
  writer.close();
  return copy;
}

}  // namespace judge

#include "base/decode.hpp"

#include <iconv.h>

#include <clocale>
#include <functional>

#include "base/strings.hpp"

namespace judge {
namespace {

using namespace std::string_view_literals;
using Sink = std::function<void(std::string_view)>;

struct Encoding {
  std::string name;  // empty for bytes that need no conversion
  std::string_view mark;
};

Encoding encoding_of(std::string_view head, const std::string& given) {
  for (const Encoding& encoding :
       {Encoding{"", "\xEF\xBB\xBF"}, Encoding{"UTF-32LE", "\xFF\xFE\0\0"sv},
        Encoding{"UTF-32BE", "\0\0\xFE\xFF"sv}, Encoding{"UTF-16LE", "\xFF\xFE"},
        Encoding{"UTF-16BE", "\xFE\xFF"}}) {
    if (head.starts_with(encoding.mark)) return encoding;
  }
  return {given, ""};
}

void transcode(const fs::path& file, const std::string& given, const Sink& sink) {
  Reader reader(file);
  const Encoding encoding = encoding_of(reader.window(), given);
  reader.skip(encoding.mark.size());
  if (encoding.name.empty()) {
    while (!reader.window().empty()) sink(reader.take());
    return;
  }
  iconv_t opened = iconv_open("UTF-8", encoding.name.c_str());
  if (reinterpret_cast<std::intptr_t>(opened) == -1)
    throw Error("this system knows no encoding '{}'; `iconv -l` lists the names", encoding.name);
  const std::unique_ptr<std::remove_pointer_t<iconv_t>, int (*)(iconv_t)> converter(opened,
                                                                                    iconv_close);
  std::string pending;
  while (!reader.window().empty() && pending.size() < 4) {
    // pending is a character that the chunk cut in two, unless the file is invalid
    pending += reader.take();
    std::string decoded(4 * pending.size(), '\0');
    char *from = pending.data(), *to = decoded.data();
    size_t unread = pending.size(), unwritten = decoded.size();
    iconv(opened, &from, &unread, &to, &unwritten);
    sink({decoded.data(), decoded.size() - unwritten});
    pending.erase(0, pending.size() - unread);
  }
  if (!pending.empty()) {
    throw Error("{} is not valid {}; save it as UTF-8", shown(file), encoding.name);
  }
}

void clean(const fs::path& file, const std::string& encoding, const Sink& sink,
           bool ends_line = true) {
  char last = '\n';
  size_t returns = 0;  // carriage returns not yet known to stand before a line feed
  transcode(file, encoding, [&](std::string_view bytes) {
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
  if (!encoding_of(reader.window(), "").mark.empty()) return false;
  char last = '\n';
  while (!reader.window().empty()) {
    last = reader.window().back();
    if (contains(reader.take(), "\r")) return false;
  }
  return last == '\n';
}

}  // namespace

std::string read_text(const fs::path& file, std::int64_t limit, const std::string& encoding) {
  std::string text;
  clean(file, encoding, [&](std::string_view bytes) {
    text += bytes;
    check_size(file, std::ssize(text), limit);
  });
  return text;
}

bool is_text(std::string_view bytes) { return is_utf8(bytes) && bytes.find('\0') == bytes.npos; }

fs::path clean_file(const fs::path& file, const fs::path& copy, const std::string& encoding,
                    bool ends_line) {
  if (encoding.empty() && is_clean(file)) return file;
  Writer writer(copy);
  clean(
      file, encoding, [&](std::string_view bytes) { writer.write(bytes); }, ends_line);
  writer.close();
  return copy;
}

std::string utf8_locale() {
  const locale_t locale = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  if (!locale) return "en_US.UTF-8";
  freelocale(locale);
  return "C.UTF-8";
}

}  // namespace judge

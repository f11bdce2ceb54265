// The one place where users' files become clean text: no byte-order mark, LF line ends, and a last
// newline. A file is converted to UTF-8 from what its mark says, or else from `encoding`. With
// neither, all other bytes stay as they are. Nothing is detected, because no detector can tell a
// few lines of GBK from a Western encoding.
#pragma once
#include "base/files.hpp"

namespace judge {

std::string read_text(const fs::path& file, std::int64_t limit, const std::string& encoding = "");

// `file` itself if it is clean; otherwise `copy`, after writing it in constant memory.
fs::path clean_file(const fs::path& file, const fs::path& copy, const std::string& encoding = "",
                    bool ends_line = true);

// UTF-8 with no zero byte, which UTF-16 without a mark would have.
bool is_text(std::string_view bytes);

// The name of a locale for UTF-8. macOS and older Linux systems lack C.UTF-8.
std::string utf8_locale();

}  // namespace judge

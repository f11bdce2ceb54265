// The one place where users' files become clean text: no UTF-16, UTF-32 or byte-order mark, LF line
// ends, and a last newline. All other bytes stay as they are.
#pragma once
#include "base/files.hpp"

namespace judge {

std::string read_text(const fs::path& file, std::int64_t limit);

// As it is if it is UTF-8, and otherwise read as GBK if it can be, as Chinese Windows saves it.
std::string from_gbk(std::string text);

// `file` itself if it is clean; otherwise `copy`, after writing it in constant memory.
fs::path clean_file(const fs::path& file, const fs::path& copy, bool ends_line = true);

}  // namespace judge

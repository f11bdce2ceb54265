// Sources as they come from web pages and from Chinese Windows.
#pragma once
#include "base/scan.hpp"

namespace judge {

// Its code is as it was saved. If the file is not UTF-8, the letters of its comments are dropped,
// since most compilers refuse them. Throws if its code is not in an encoding that its language
// takes.
std::string read_source(const fs::path& file, std::int64_t limit);

// No-break and other unusual spaces become plain ones, except in comments and literals.
std::string with_plain_spaces(const std::string& text, Syntax syntax);

}  // namespace judge

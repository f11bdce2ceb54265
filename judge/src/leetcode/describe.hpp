// Sources -> Declarations, by the parser or the reader of their language.
#pragma once
#include "build/builder.hpp"
#include "leetcode/entry.hpp"

namespace judge::leetcode {

// The language, if it is one of the five.
std::optional<Syntax> form_of(const Language& language);

bool is_one_source(const Sources& sources, Syntax syntax);

// Sources that cannot be in LeetCode's form are described as a program with no classes. A Go source
// that is to be built as a program gets its `package` line here.
Declarations describe(Sources& sources, Syntax syntax, const Request& request, Builder& builder);

}  // namespace judge::leetcode

// Sources -> Declarations, by the parser or the reader of their language.
#pragma once
#include "adapter/entry.hpp"
#include "build/builder.hpp"

namespace judge::leetcode {

// The language, if it is one of the five.
std::optional<Syntax> form_of(const Language& language);

// Of a program with one source.
std::string& main_text(Sources& sources);
bool is_one_source(const Sources& sources, Syntax syntax);

// Sources that cannot be in LeetCode's form are described as a program with no classes. A Go source
// that is to be built as a program gets its `package` line here. Unless `in_full`, so may a program
// that has no class to call.
Declarations describe(Sources& sources, Syntax syntax, const Clues& request, Builder& builder,
                      bool in_full = false);

}  // namespace judge::leetcode

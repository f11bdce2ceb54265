// Sources -> Declarations, by the parser or the reader of their language.
#pragma once
#include "adapter/declarations.hpp"
#include "build/builder.hpp"

namespace judge::adapter {

// If LeetCode's form works in the language.
std::optional<Syntax> leetcode_syntax(const Language& language);

// Of a program with one source.
std::string& main_text(Sources& sources);
bool is_one_source(const Sources& sources, Syntax syntax);

// Unless `in_full`, a program that does not mention any of `classes` may be described as having
// nothing else. Sources of several files always are, except in Python.
Declarations describe(Sources sources, Syntax syntax, bool in_full, const Strings& classes,
                      Builder& builder);

}  // namespace judge::adapter

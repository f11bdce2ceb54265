// Precompiled in place of <bits/stdc++.h>, for programs that mention no name from these three
// headers. g++ instantiates their templates in every program, which precompiling does not save.
// NOLINTBEGIN(bugprone-reserved-identifier)
#define _GLIBCXX_FILESYSTEM 1
#define _GLIBCXX_FUTURE 1
#define _GLIBCXX_REGEX 1
// NOLINTEND(bugprone-reserved-identifier)
#include <bits/stdc++.h>
#undef _GLIBCXX_FILESYSTEM
#undef _GLIBCXX_FUTURE
#undef _GLIBCXX_REGEX

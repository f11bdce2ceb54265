#include "study/dialects.hpp"

namespace judge::study {

// In the order of Syntax, and then C.
constexpr Dialect kDialects[] = {
    {"string", "vector<int>", "vector<int>", "void", "{} {}", "{} {}({}) {{\n{}\n}}", "  ", ";",
     "{}().{}", "(int){}.size()", "{1}({0}.begin(), {0}.end())", "{} {} = {}", "{0}({2})",
     "{{{0}.begin(), {0}.end() - 2}}", "leetcode::Stream::keep_printed()",
     "(std::cout.flush(), leetcode::Stream::take_printed())"},
    {"String", "int[]", "List<Integer>", "void", "{} {}", "{} {}({}) throws Exception {{\n{}\n}}",
     "  ", ";", "new {}().{}", "{}.length()", "{0}.toCharArray()", "{} {} = {}", "new {1}[{2}]",
     "Arrays.copyOf({0}, {0}.length - 2)", "LeetCodeDriver.keepPrinted()",
     "LeetCodeDriver.takePrinted()"},
    {"", "", "", "", "{1}", "def {1}({2}):\n{3}", "    ", "", "{}().{}", "len({})", "{0}",
     "{1} = {2}", "[0] * ({2})", "{}[:-2]", "lcKeepPrinted()", "lcTakePrinted()"},
    {"", "", "", "", "{1}", "function {1}({2}) {{\n{3}\n}}", "  ", ";", "new {}().{}", "{}.length",
     "{0}", "const {1} = {2}", "new Array({2}).fill(0)", "{}.slice(0, -2)", "lcKeepPrinted()",
     "lcTakePrinted()"},
    {"string", "[]int", "[]int", "", "{1} {0}", "func {1}({2}) {0} {{\n{3}\n}}", "    ", "", "",
     "len({})", "{1}({0})", "{1} := {2}", "make({0}, {2})", "{0}[:len({0})-2]", "lcKeepPrinted()",
     "lcTakePrinted()"},
    {"char*", "int*", "int*", "void", "{} {}", "{} {}({}) {{\n{}\n}}", "  ", ";", "",
     "(int)strlen({})", "", "{} {} = {}", "calloc({2}, sizeof({1}))", "{}", "lc_keep_printed()",
     "lc_write_printed()"}};

const Dialect& dialect_of(const StudentFile& file) {
  return kDialects[file.is_c ? std::size(kDialects) - 1
                             : static_cast<size_t>(file.declared.syntax)];
}

}  // namespace judge::study

#include "expand/expand.hpp"

#include "support/sandbox.hpp"

namespace {

using namespace judge;

class Expand : public Sandbox {
 protected:
  std::string pasted(const std::string& source) {
    return expand(put("main.cpp", source), root(), Purpose::paste).text;
  }
};

TEST_F(Expand, WritesInEachHeaderAsThePreprocessorWould) {
  put("once.hpp", "#pragma once\n#include \"sub/guarded.hpp\"\nonce\n");
  put("sub/guarded.hpp", "#ifndef G\n#define G\n#include \"../once.hpp\"\n#endif\n");
  put("plain.hpp", "plain");
  EXPECT_EQ(pasted("#include \"once.hpp\"\n # include \"once.hpp\"\n#include "
                   "\"plain.hpp\"\n#include \"plain.hpp\" // why\n"),
            "#ifndef G\n#define G\n#endif\nonce\nplain\nplain\n // why\n");
}

TEST_F(Expand, AHeaderUnderAFalseConditionComesAgain) {
  put("a.hpp", "#pragma once\nint a;\n");
  put("out.cpp", pasted("#ifdef X\n#include \"a.hpp\"\n#endif\n#include \"a.hpp\"\nint b = a;\n"));
  EXPECT_EQ(sh("g++ -fsyntax-only out.cpp && g++ -DX -fsyntax-only out.cpp").code, 0);
}

TEST_F(Expand, LeavesCommentsLiteralsAndUnknownHeaders) {
  put("a.hpp", "inside\n");
  const std::string source =
      "/*\n#include \"a.hpp\"\n*/\nauto s = R\"x(\n#include \"a.hpp\"\n)x\";\n// \\\n#include "
      "\"a.hpp\"\n#include \"none.h\"\n";
  EXPECT_EQ(pasted(source), source);
  EXPECT_THAT(pasted("int n = 1'000; char c = '\"'; auto s = \"/*\";\n#include \"a.hpp\"\n"),
              HasSubstr("inside"));
}

TEST_F(Expand, EndlessInclusionIsAnError) {
  EXPECT_THROW(pasted("#include \"main.cpp\"\n"), Error);
}

TEST_F(Expand, KeepsWhatStandsBetweenAPlugInsMarkers) {
  EXPECT_EQ(pasted("#include <a>\n// @lc code=begin\nkept\n// @lc code=end\nint main() {}\n"),
            "kept\n");
  EXPECT_THROW(pasted("// @lc code=start\nkept\n"), Error);
}

}  // namespace

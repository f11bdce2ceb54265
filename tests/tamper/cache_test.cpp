// A damaged cache never decides a verdict.
#include <fstream>

#include "support/judging.hpp"

namespace {

using DamagedCache = Judging;

TEST_F(DamagedCache, AFileThatIsLostOrChangedIsMadeAgain) {
  // The solution is wrong on the stored case 2 alone.
  zip({{"problem.yaml", "name: Echo\n"},
       {"data/secret/1.in", "1\n"},
       {"data/secret/1.ans", "1\n"},
       {"data/secret/2.in", "2\n"},
       {"data/secret/2.ans", "3\n"},
       {"generators/naive.c", kEcho},
       {"generators/large.c", program("if (argc < 2) puts(\"9 99999\"); else for (int i = "
                                      "atoi(argv[1]); i--;) printf(\"%d\\n\", i);")}});
  put("my.cpp", kEcho);
  const auto judged = [&] {
    return verdicts(sh("KMP_JUDGE_CACHE=$PWD/cache kmp-judge run my.zip my.cpp --json"));
  };
  ASSERT_EQ(judged(), "AC WA AC AC");
  std::vector<fs::path> files;
  for (const auto& entry : fs::recursive_directory_iterator(here / "cache/kmp-entries")) {
    if (entry.is_regular_file() && entry.file_size() > 0) files.push_back(entry.path());
  }
  EXPECT_GT(files.size(), 15U);
  for (const fs::path& file : files) {
    if (!fs::exists(file)) continue;  // its key came from the time of a file that was made again
    std::string bytes = slurp(file);
    bytes[bytes.size() / 2] ^= 1;
    std::ofstream(file) << bytes;
    EXPECT_EQ(judged(), "AC WA AC AC") << "changed " << file;
    fs::remove(file);
    EXPECT_EQ(judged(), "AC WA AC AC") << "lost " << file;
  }
}

}  // namespace

#include "base/cache.hpp"
#include "base/decode.hpp"
#include "base/strings.hpp"
#include "support/sandbox.hpp"

namespace {

using namespace judge;
using namespace std::string_literals;
using Base = Sandbox;

TEST_F(Base, NumbersInNamesSortAsNumbers) {
  const Strings sorted{"01", "1", "2", "10", "a", "a2b", "a10", "a99999999999999999999999", "b"};
  Strings names(sorted.rbegin(), sorted.rend());
  std::sort(names.begin(), names.end(), natural_less);
  EXPECT_EQ(names, sorted);
}

TEST_F(Base, SuggestsOnlyWhatIsClose) {
  const Strings names{"leetcode-28", "leetcode-214", "cses-1753"};
  EXPECT_EQ(closest("LeetCode28", names), "leetcode-28");
  EXPECT_EQ(closest("1753", names), "cses-1753");
  EXPECT_EQ(closest("banana", names), "");
}

TEST_F(Base, EveryEncodingGivesTheSameText) {
  for (const std::string& bytes : {"a\nb\n"s, "a\nb"s, "a\r\nb\r\n"s, "a\rb\r"s, "a\r\r\nb\n"s,
                                   "\xEF\xBB\xBF"
                                   "a\nb\n"s,
                                   "\xFF\xFE"
                                   "a\0\r\0\n\0b\0"s,
                                   "\xFE\xFF\0a\0\n\0b"s, "\xFF\xFE\0\0a\0\0\0\n\0\0\0b\0\0\0"s}) {
    const fs::path file = put("file", bytes);
    EXPECT_EQ(read_text(file, 100), "a\nb\n") << testing::PrintToString(bytes);
    EXPECT_EQ(slurp(clean_file(file, here / "copy")), "a\nb\n");
    EXPECT_EQ(slurp(file), bytes);
  }
}

TEST_F(Base, OnlyAMarkOrTheUserNamesAnEncoding) {
  EXPECT_EQ(read_text(put("file", "a\0b\0"s), 100), "a\0b\0\n"s);
  EXPECT_EQ(read_text(here / "file", 100, "utf-16le"), "ab\n");
  EXPECT_EQ(read_text(put("file", "\xD6\xD0\r\n"), 100), "\xD6\xD0\n");
  EXPECT_EQ(read_text(here / "file", 100, "gbk"), "中\n");
  EXPECT_EQ(read_text(put("file", "\x80\x80"), 100, "windows-1252"), "€€\n");
  EXPECT_EQ(read_text(put("file", "\xEF\xBB\xBF中"), 100, "gbk"), "中\n");
  EXPECT_THROW(read_text(put("file", "\xD6 "), 100, "gbk"), Error);
  EXPECT_THROW(read_text(here / "file", 100, "no-such"), Error);
}

TEST_F(Base, DecodingCrossesChunks) {
  std::string wide = "\xFF\xFE", expected;
  for (int i = 0; i < 50000; ++i) {
    wide += "\x3D\xD8\x00\xDE\r\0\n\0x\0"s;
    expected += "\xF0\x9F\x98\x80\nx";
  }
  EXPECT_TRUE(read_text(put("file", wide), kMiB) == expected + "\n");
}

TEST_F(Base, BrokenOrOversizedTextIsAnError) {
  EXPECT_THROW(read_text(put("file",
                             "\xFF\xFE\x00\xDE"
                             "a\0"s),
                         100),
               Error);
  EXPECT_THROW(read_text(put("file", std::string(2000, 'a')), 1024), Error);
  EXPECT_THROW(write_file("/dev/full", "a"), Error);
}

void store(Cache& cache, const std::string& key) {
  const fs::path folder = cache.stage();
  write_file(folder / "data", std::string(1000, 'x'));
  cache.commit(folder, key);
}

TEST_F(Base, TheCacheDropsTheLeastRecentlyUsed) {
  {
    Cache cache(here, 2500);
    for (const char* key : {"old", "used", "new"}) store(cache, key);
    const auto now = fs::file_time_type::clock::now();
    fs::last_write_time(*cache.find("old"), now - std::chrono::hours(1));
    fs::last_write_time(*cache.find("used"), now - std::chrono::hours(2));
    cache.find("used");
  }
  Cache cache(here, 2500);
  EXPECT_FALSE(cache.find("old"));
  EXPECT_TRUE(cache.find("used") && cache.find("new"));
}

TEST_F(Base, NothingIsEvictedUnderAnotherJudge) {
  Cache first(here, 0);
  store(first, "mine");
  {
    Cache second(here, 0);
    store(second, "mine");
  }
  EXPECT_TRUE(first.find("mine"));
}

}  // namespace

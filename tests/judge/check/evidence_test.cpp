#include "check/evidence.hpp"

#include <gtest/gtest.h>

namespace {

using judge::Ending;
using judge::Verdict;

TEST(Evidence, ALimitComesBeforeACrashAndACrashBeforeAWrongAnswer) {
  EXPECT_EQ(judge::verdict_of({}), Verdict::AC);
  EXPECT_EQ(judge::verdict_of({.rejected = true}), Verdict::WA);
  EXPECT_EQ(judge::verdict_of({Ending::signalled, true, true}), Verdict::RE);
  EXPECT_EQ(judge::verdict_of({Ending::wall_limit, true, true, true}), Verdict::TLE);
  EXPECT_EQ(judge::verdict_of({Ending::stack_limit, true}), Verdict::MLE);
  EXPECT_EQ(judge::verdict_of({Ending::output_limit, false, true}), Verdict::OLE);
}

TEST(Evidence, AMessageAboutMemoryCountsOnlyAfterAFailure) {
  EXPECT_EQ(judge::verdict_of({.says_out_of_memory = true}), Verdict::AC);
  EXPECT_EQ(judge::verdict_of({.crashed = true, .says_out_of_memory = true}), Verdict::MLE);
}

}  // namespace

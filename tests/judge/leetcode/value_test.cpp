#include "leetcode/value.hpp"

#include "support/judging.hpp"

namespace {

namespace leetcode = judge::leetcode;

TEST(Values, EachHasItsKind) {
  using Kind = leetcode::Value::Kind;
  for (const auto& [json, kind] : std::map<std::string, Kind>{{"-7", Kind::whole},
                                                              {"7.0", Kind::fraction},
                                                              {"1e+21", Kind::fraction},
                                                              {"\"7\"", Kind::string},
                                                              {"true", Kind::boolean},
                                                              {"null", Kind::null},
                                                              {"NaN", Kind::other},
                                                              {"[[],\"]\"]", Kind::list},
                                                              {"{\"@deque\":[1]}", Kind::object}})
    EXPECT_EQ(leetcode::parse_value(json).kind, kind) << json;
  for (const std::string& json :
       {std::string("{\"a\":1}"), std::string("{\"@set\":[1]}"), std::string(100000, '[')})
    EXPECT_THROW(leetcode::parse_value(json), leetcode::BadValue);
}

TEST(Values, AFractionIsRoundedOnlyToBeShown) {
  leetcode::Value third = leetcode::parse_value("3.3333333333e-01");
  third.declared_float = true;
  EXPECT_EQ(json_of(third), "0.33333");
  EXPECT_EQ(json_of(third, true), "0.33333333333");
}

TEST(Values, ListsAreSortedAtTheChosenDepths) {
  for (const auto& [first, last, wanted] : std::vector<std::tuple<int, int, std::string>>{
           {0, 0, "[[2],[3,1]]"}, {1, 1, "[[1,3],[2]]"}, {0, -1, "[[3,1],[2]]"}}) {
    leetcode::Value value = leetcode::parse_value("[[3,1],[2]]");
    sort_lists(value, first, last);
    EXPECT_EQ(json_of(value), wanted);
  }
}

}  // namespace

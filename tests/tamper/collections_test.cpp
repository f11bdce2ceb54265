// Adds a problem that fails, or a part of one, to a folder of problems that passes.
#include "tamper/tampering.hpp"

namespace {

Files problem(const std::string& answer, const std::string& folder = "") {
  return {{folder + "problem.yaml", "limits: {time_limit: 9}"},
          {folder + "data/sample/1.in", "1\n"},
          {folder + "data/sample/1.ans", answer},
          {folder + "submissions/accepted/echo.cpp", kEcho}};
}

class TamperCollections : public Tampering {
 protected:
  // Once for each place, on a folder that has just passed.
  void for_each_place(const std::vector<std::string>& places,
                      const std::function<void(const std::string&)>& tamper) {
    for (const std::string& place : places) {
      SCOPED_TRACE(place);
      sh("rm -rf top");
      for (const char* folder : {"top/a/", "top/day1/a/"}) put_all(problem("1\n"), folder);
      expect_pass(judged());
      tamper(place);
    }
  }
  void put_zip(const Files& files, const std::string& name) const {
    zip(files);
    put(name, slurp(here / "my.zip"));
  }
  Result judged() const { return sh("kmp-judge run top"); }
};

TEST_F(TamperCollections, AProblemAtAnyDepthIsJudged) {
  for_each_place({"b", "day1/b", "day2/a", "x/y/z/b"}, [&](const std::string& place) {
    put_all(problem("2\n"), "top/" + place + "/");
    EXPECT_THAT(judged().out, HasSubstr("FAIL  " + place + " "));
  });
}

TEST_F(TamperCollections, AZippedProblemIsJudged) {
  for_each_place({"b.zip", "day1/b.kpp", "day2/b.ZIP"}, [&](const std::string& place) {
    put_zip(problem("2\n", any_of<std::string>({"", "b/"})), "top/" + place);
    EXPECT_THAT(judged().out, HasSubstr("FAIL  " + place + " "));
    put_zip({{"inner.zip", slurp(here / "my.zip")}, {"README", ""}}, "top/" + place);
    EXPECT_THAT(judged().out, HasSubstr("FAIL  " + place + "/inner.zip "));
    put_zip({{"deeper.zip", slurp(here / "my.zip")}}, "top/" + place);
    expect_caught(judged(), "WA", {place});
    put("top/" + place, "half a download");
    const Result broken = judged();
    EXPECT_THAT(broken.err, HasSubstr(place + " is not a complete zip"));
    EXPECT_THAT(broken.out, HasSubstr("FAIL: 2 accepted, 1 error"));
  });
}

TEST_F(TamperCollections, AProblemInsideAnotherIsNamed) {
  for_each_place({"a/b", "a/data/b", "day1/a/old/b"}, [&](const std::string& place) {
    put_all(problem("2\n"), "top/" + place + "/");
    expect_caught(judged(), "WA", {place});
  });
}

TEST_F(TamperCollections, ALooseCaseOrSubmissionIsNamed) {
  for_each_place({"2.in", "day1/2.in", "wrong.cpp", "a/wrong.cpp", "a/Submissions/accepted/w.cpp",
                  "b.tar.gz", "b/2.in", "day1/b/wrong.cpp", "submissions/accepted/wrong.cpp"},
                 [&](const std::string& place) {
                   put("top/" + place, program(""));
                   const fs::path folder = fs::path(place).parent_path();
                   expect_caught(judged(), "WA",
                                 {"top/" + (folder.filename() == "b"  ? folder.string()
                                            : place.starts_with("su") ? "submissions"
                                                                      : place)});
                 });
}

TEST_F(TamperCollections, AProblemThatCannotBeLoadedDoesNotHideTheOthers) {
  for_each_place({"limits: {time_limit: 9}", "limts: {}"}, [&](const std::string& settings) {
    put("top/day2/c/problem.yaml", settings);
    const Result result = judged();
    EXPECT_THAT(result.err, HasSubstr("top/day2/c"));
    EXPECT_THAT(result.out, HasSubstr("FAIL: 2 accepted, 1 error"));
  });
}

}  // namespace

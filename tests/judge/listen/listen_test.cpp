// The listener, on a free loopback port.
#include <nlohmann/json.hpp>

#include "support/judging.hpp"

namespace {

using Json = nlohmann::json;

class Listen : public Judging {
 protected:
  // In `script`, `post FILE [HEADER...]` prints the status, and $port is the listener's.
  Result listening(const std::string& script, const std::string& options = "") const {
    return sh("kmp-judge listen got --port 0 " + options + R"sh( >log 2>errors & trap "kill $!" EXIT
      for _ in $(seq 600); do port=$(grep -oP '127.0.0.1:\K\d+' log) && break; sleep 0.05; done
      post() {
        exec 3<>/dev/tcp/127.0.0.1/$port
        { printf '%s\r\n' "${METHOD:-POST} / HTTP/1.1" "Host: ${HOST:-localhost:$port}" "Content-Type: ${TYPE:-application/json}" \
            "Content-Length: ${SIZE:-$(wc -c <$1)}" "${@:2}" ''; cat $1; } >request
        cat request >&3; head -n 1 <&3 | cut -d' ' -f2 | tr '\n' ' '
      }
      )sh" + script);
  }
  void message(const std::string& file, const Json& fields) const {
    Json all{{"name", "A. Echo"},
             {"group", "Judge - Round 1"},
             {"url", "https://example.com/1"},
             {"timeLimit", 1500},
             {"memoryLimit", 64},
             {"tests", Json::array({{{"input", "7\n"}, {"output", "7\n"}}})}};
    all.update(fields);
    put(file, all.dump());
  }
  const std::string first = "got/Judge-Round-1/A-Echo";
};

TEST_F(Listen, AContestBecomesFoldersThatThePrintedCommandsJudge) {
  put("config/kmp-judge/template.cpp", kEcho);
  message("a", Json::object());
  message("b", {{"name", "B: 回声 \"$(x)\"\n"}, {"timeLimit", nullptr}, {"memoryLimit", 0}});
  message("c", {{"name", "C"},
                {"input", {{"type", "file"}, {"fileName", "c.in"}}},
                {"output", {{"type", "file"}, {"fileName", "c.out"}}}});
  const Result result = listening(
      "post a; post b 'Origin: chrome-extension://abc'; post c; sed -n 's/  judge: //p' log | "
      "while read -r line; do eval \"$line\" >/dev/null; echo $?; done");
  EXPECT_EQ(result.out, "200 200 200 0\n0\n1\n");
  EXPECT_TRUE(fs::exists(here / "got/Judge-Round-1/B-回声-x"));
  EXPECT_THAT(slurp(here / first / "problem.yaml"),
              testing::AllOf(HasSubstr("time_limit: 1.5\n  memory: 64"),
                             HasSubstr("https://example.com/1")));
  EXPECT_EQ(sh("kmp-judge run " + first + "/submissions/accepted/solution.cpp").code, 0);
}

TEST_F(Listen, StressTakesTheOneSolutionAndTheFilesThatTheAdviceNames) {
  put("config/kmp-judge/template.cpp", program("puts(\"7\");"));
  message("a", Json::object());
  EXPECT_THAT(listening("post a; cat log").out,
              HasSubstr("small.cpp and naive.cpp in " + first + "/generators"));
  const std::string stress = "eval \"$(sed -n 's/  stress: //p' log)\"";
  EXPECT_THAT(sh(stress).err, HasSubstr("generators/small.cpp"));
  put(first + "/generators/small.cpp",
      "#include <cstdio>\nint main(int, char** words) { puts(words[1]); }");
  put(first + "/generators/naive.cpp", kEcho);
  const Result result = sh(stress);
  EXPECT_EQ(result.code, 1) << result;
  EXPECT_THAT(result.out,
              testing::AllOf(HasSubstr("accepted/solution.cpp"), HasSubstr("WA with seed")));
  // The user may mean a source that lies beside submissions/.
  put(first + "/submissions/accepted/solution.cpp", kEcho);
  EXPECT_EQ(sh(stress + " --runs 5").code, 0);
  put(first + "/my.cpp", "int main() {}");
  const Result beside = sh(stress + " --runs 5");
  EXPECT_EQ(beside.code, 2) << beside;
  EXPECT_THAT(beside.out, HasSubstr("my.cpp"));
  put(first + "/submissions/accepted/second.cpp", kEcho);
  EXPECT_THAT(sh(stress).err, HasSubstr("name yours with --solution"));
}

TEST_F(Listen, NothingIsOverwrittenOrLost) {
  message("a", Json::object());
  message("more", {{"tests", Json::array({{{"input", "8\n"}, {"output", "8\n"}},
                                          {{"input", "7\n"}, {"output", "7\n"}}})}});
  message("namesake", {{"name", "A/Echo"}});
  message("climber", {{"name", "../.."}, {"group", "/"}, {"interactive", true}});
  const std::string solution = first + "/submissions/accepted/solution.cpp";
  listening("post a; echo mine >" + solution +
            "; post a; post more; post namesake; post namesake; post climber");
  EXPECT_EQ(slurp(here / solution), "mine\n");
  EXPECT_EQ(sh("find got -name '*.in' -o -name '*judge.txt' | LC_ALL=C sort").out,
            first + "-2/data/sample/1.in\n" + first + "/data/sample/1.in\n" + first +
                "/data/sample/2.in\ngot/contest/problem/transcripts/1-judge.txt\n");
}

TEST_F(Listen, AProblemIsKnownAgainWhateverItsNameAndSamples) {
  Json tests = Json::array();
  for (int i = 0; i < 1000; ++i) tests.push_back({{"input", std::to_string(i)}, {"output", ""}});
  message("a", {{"name", "A:\u00a0\"Echo\":\u00a0"}, {"tests", tests}});
  listening("post a; rm " + first + "/data/sample/5.*; post a");
  EXPECT_THAT(slurp(here / "log"), testing::ContainsRegex("1000 new samples.* 1 new sample"));
  EXPECT_EQ(sh("ls got/*").out, "A-Echo\n");
}

TEST_F(Listen, OnlyTheExtensionsKindOfRequestIsTaken) {
  message("a", Json::object());
  message("path", {{"input", {{"type", "file"}, {"fileName", "../x"}}}});
  message("typed", {{"name", 5}});
  put("deep", std::string(99999, '['));
  const Result result = listening(
      R"(post a 'Origin: https://example.com'; post a 'Origin: null'; HOST=localhost.example.com post a
    METHOD=OPTIONS post a; TYPE=text/plain post a; SIZE=99999999 post a; post path; post typed; post deep; ls got
    kmp-judge listen --port $port)");
  EXPECT_EQ(result.out, "403 403 403 405 415 413 400 400 400 ");
  EXPECT_EQ(result.code, 2);
  EXPECT_THAT(result.err, HasSubstr("is taken"));
}

TEST_F(Listen, ASlowSenderIsCutOffAndHoldsNobodyUp) {
  message("a", Json::object());
  const Result result = listening(R"(exec 4<>/dev/tcp/127.0.0.1/$port; post a; trap '' PIPE
    printf 'POST / HTTP/1.1\r\n' >&4; for _ in $(seq 60); do printf 'A: b\r\n' >&4 || { echo cut; break; }; sleep 0.5; done)");
  EXPECT_EQ(result.out, "200 cut\n");
}

}  // namespace

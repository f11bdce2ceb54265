// Pastes the snippets as contestants do, and runs the examples in their headers.
#include <random>
#include <set>
#include <sstream>

#include "base/workers.hpp"
#include "support/sandbox.hpp"

namespace {

using Paths = std::vector<fs::path>;

const std::string kContestTemplate = R"(#include <bits/stdc++.h>
using namespace std;
#ifdef __clang__
#pragma clang diagnostic ignored "-Wkeyword-macro"  // caused by the next line, not by a snippet
#endif
#define int long long
#define rep(i, a, b) for (int i = (a); i < (b); ++i)
#define all(x) begin(x), end(x)
#define sz(x) (int)(x).size()
#define double long double
#define fast ios::sync_with_stdio(false)
#define pb push_back
#define fi first
#define se second
#define C continue
#define T 100
#define x first
#define test(t) while (t--)
#define endl '\n'
#define base 131
#define mod 1000000007
#define N 200005
#define inf 0x3f3f3f3f
#define ls (rt << 1)
#define rs (rt << 1 | 1)
#define mid ((l + r) >> 1)
#define root 1, 1, n
#define len(x) (int)(x).size()
#define min(a, b) ((a) < (b) ? (a) : (b))
#define max(a, b) a > b ? a : b
#define sign(...) user_macro
#define sgn(...) user_macro
#define same(...) user_macro
#define get(...) user_macro
#define key(...) user_macro
#define less(...) user_macro
#define term(...) user_macro
#define times(...) user_macro
#define plus(...) user_macro
#define power(...) user_macro
#define digit(...) user_macro
#define parent(...) user_macro
#define child(...) user_macro
#define depth(...) user_macro
#define row(...) user_macro
#define length(...) user_macro
#define rank(...) user_macro
#define id(...) user_macro
#define val(...) user_macro
#define bit(...) user_macro
#define lowbit(...) user_macro
#define cmp(...) user_macro
#define mul(...) user_macro
int next[10], n, m, pi[10], z[10], length, detail;
)";

// Each indented line of the opening comment is a statement, or `expression  ->  value`.
std::string examples_of(const fs::path& snippet) {
  std::istringstream header(slurp(snippet));
  std::string code;
  for (std::string line; std::getline(header, line) && line.starts_with("//");) {
    if (!line.starts_with("//   ")) continue;
    const size_t arrow = line.find("  ->  ");
    code += arrow == std::string::npos ? line.substr(5) + "\n"
                                       : "{ const auto got = " + line.substr(5, arrow - 5) +
                                             "; decltype(got) wanted = " + line.substr(arrow + 6) +
                                             "; if (got != wanted) return __LINE__ % 255 + 1; }\n";
  }
  EXPECT_THAT(code, HasSubstr("wanted")) << snippet << " has no example";
  return "{\n" + code + "}\n";
}

class Paste : public Sandbox {
 protected:
  struct Trial {
    std::string compiler, before;
    Paths snippets;
  };

  void expect_clean(const std::vector<Trial>& trials) const {
    judge::parallel_for(trials.size(), 2, [&](size_t index) {
      const Trial& trial = trials[index];
      std::string source = trial.before, body;
      for (const fs::path& snippet : trial.snippets) source += slurp(snippet);
      for (const fs::path& snippet : std::set(trial.snippets.begin(), trial.snippets.end()))
        body += examples_of(snippet);
      const std::string name = "main" + std::to_string(index);
      put(name + ".cpp", source + "signed main() {\n" + body + "}\n");
      const Result result = sh(
          trial.compiler + " -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion " +
          name + ".cpp -o " + name + " && ./" + name);
      EXPECT_TRUE(result.code == 0 && result.err.empty())
          << trial.compiler << " " << trial.snippets[0] << "\n"
          << result;
    });
  }

  std::vector<Trial> each_alone(const std::string& compiler) const {
    std::vector<Trial> trials;
    trials.reserve(snippets.size());
    for (const fs::path& snippet : snippets) trials.push_back({compiler, "", {snippet}});
    return trials;
  }

  Trial all_twice(const std::string& compiler) {
    Paths twice = snippets;
    twice.insert(twice.end(), snippets.begin(), snippets.end());
    std::shuffle(twice.begin(), twice.end(), random);
    return {compiler, kContestTemplate, twice};
  }

  std::mt19937 random{1};
  Paths snippets = files_in(root() / "snippets", ".hpp");
};

TEST_F(Paste, EachStandsAloneAndItsExamplesAreTrue) { expect_clean(each_alone("g++ -std=c++11")); }

TEST_F(Paste, AllTwiceInAnyOrderAfterAContestTemplate) {
  expect_clean({all_twice("g++ -std=c++11"), all_twice("clang++ -std=c++2b")});
}

using SystemsPaste = Paste;

TEST_F(SystemsPaste, EachStandsAloneWithAnotherLibrary) {
  expect_clean(each_alone("clang++ -std=c++11 -stdlib=libc++"));
}

TEST_F(SystemsPaste, AllInEveryOtherStandardAndOptimised) {
  std::vector<Trial> trials{
      {"g++ -O2 -std=c++2b", "", snippets},
      {"g++", "#pragma GCC optimize(\"O3,unroll-loops\")\n" + kContestTemplate, snippets}};
  for (const char* compiler :
       {"g++ -std=c++14", "g++ -std=c++17 -O2", "g++ -std=c++20", "g++ -std=c++2b",
        "clang++ -std=c++11", "clang++ -std=c++14", "clang++ -std=c++17", "clang++ -std=c++20"})
    trials.push_back(all_twice(compiler));
  expect_clean(trials);
}

TEST_F(Paste, EveryClassDeducesItsElementFromTheWord) {
  std::string source;
  for (const fs::path& snippet : snippets) {
    if (slurp(snippet).find("deduction_guides") != std::string::npos ||
        snippet.stem() == "suffix_array")
      source += slurp(snippet);
  }
  put("main.cpp", source + R"(
    template <class Wanted, class Got> void is(const Got&) { static_assert(std::is_same_v<Wanted, Got>); }
    int main() {
      using namespace kmp;
      const std::vector<int> word{1, 1000, 1};
      is<SuffixIndex<int>>(SuffixIndex(word));
      is<SuffixIndex<int>>(SuffixIndex(word, suffix_array(word)));
      is<SuffixIndex<int>>(SuffixIndex(SuffixIndex(word)));
      is<SuffixIndex<char>>(SuffixIndex("ab"));
      is<SuffixAutomaton<int>>(SuffixAutomaton(word));
      is<SuffixAutomaton<char>>(SuffixAutomaton(std::string("ab")));
      is<SuffixAutomaton<char>>(SuffixAutomaton());
      is<PrefixFunction<int>>(PrefixFunction(word));
      is<Eertree<int>>(Eertree(word));
      is<DequeEertree<int>>(DequeEertree(word));
      is<Matcher<double>>(Matcher(std::vector{0.5}));
      is<AhoCorasick<double>>(AhoCorasick(std::vector(2, std::vector{0.5})));
      is<AhoCorasick<char>>(AhoCorasick({"he", "she", "x"}));
    })");
  for (const std::string compiler : {"g++", "clang++"}) {
    const Result result = sh(compiler + " -std=c++17 main.cpp -fsyntax-only");
    EXPECT_EQ(result.code, 0) << result;
  }
}

TEST_F(Paste, AnArrayOfNumbersGetsOnePlainError) {
  put("main.cpp", slurp(root() / "snippets/find_all.hpp") +
                      "int text[] = {7, 8}; int main() { kmp::find_all(text, text); }");
  for (const std::string compiler : {"g++", "clang++"})
    EXPECT_THAT(sh(compiler + " -fsyntax-only main.cpp 2>&1 | grep error:").out,
                testing::MatchesRegex("[^\n]*pass a std::vector[^\n]*\n"));
}

}  // namespace

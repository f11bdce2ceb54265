// Needs every toolchain, so `make test-languages` runs it and `make test` does not.
#include "support/judging.hpp"

namespace {

// Each reads n. For 1 it recurses 200000 deep and prints 1; for 2 it prints 0; for 3 it crashes;
// for 4 it never ends; for 5 it allocates without end, and for 6 too much at once.
const std::map<std::string, std::string> kPrograms{
    {"my.c", R"(#include <stdio.h>
#include <stdlib.h>
#include <string.h>
int down(int n) { volatile int one = 1; return n ? down(n - 1) * one : one; }
int main(void) { int n; scanf("%d", &n); if (n == 3) abort(); while (n == 4) {}
  while (n >= 5) { char* volatile p = malloc(n == 5 ? 1 << 20 : 1L << 36); memset(p, 1, 1 << 20); }
  printf("%d\n", n == 1 ? down(200000) : 0); })"},
    {"my.py", R"(import sys
sys.setrecursionlimit(10**6)
def down(n): return down(n - 1) if n else 1
n, kept = int(input()), []
assert n != 3
while n == 4: pass
while n >= 5: kept.append([n] * (10**5 if n == 5 else 10**11))
print(down(200000) if n == 1 else 0))"},
    {"my.java", R"(package contest.a; // public class Wrong
class Helper { static String text = "public class Wrong {"; static int down(int n) { return n > 0 ? down(n - 1) : 1; } }
public final class Answer { public static void main(String[] words) {
  int n = new java.util.Scanner(System.in).nextInt(); if (n == 3) throw new Error(); while (n == 4) {}
  var kept = new java.util.ArrayList<long[]>(); while (n >= 5) kept.add(new long[n == 5 ? 100000 : 1000000000]);
  System.out.println(n == 1 ? Helper.down(200000) : 0); } })"},
    {"my.js",
     R"(const n = Number(require("fs").readFileSync(0, "utf8")), kept = [], down = (k) => (k ? down(k - 1) : 1);
if (n === 3) throw Error(); while (n === 4) {}
while (n >= 5) kept.push(n === 5 ? new Array(1e5).fill(n) : new Uint8Array(1e9).fill(1));
console.log(n === 1 ? down(200000) : 0);)"},
    {"my_test.go", R"(package main
import "fmt"
func down(n int) int { if n == 0 { return 1 }; return down(n - 1) }
func main() { var n int; fmt.Scan(&n); if n == 3 { panic(n) }; for n == 4 {}
  var kept [][]byte
  for n >= 5 { block := make([]byte, 1 << (20 * (n - 4))); for i := range block { block[i] = 1 }; kept = append(kept, block) }
  if n == 1 { fmt.Println(down(200000)) } else { fmt.Println(0) } })"},
    {"my file.rs",
     R"(fn down(n: u32) -> u32 { if n == 0 { 1 } else { let r = down(n - 1); unsafe { std::ptr::read_volatile(&r) } } }
fn main() { let mut line = String::new(); std::io::stdin().read_line(&mut line).unwrap(); let n: u32 = line.trim().parse().unwrap();
  assert!(n != 3); while n == 4 {}
  let mut kept = vec![]; while n >= 5 { kept.push(vec![1u8; if n == 5 { 1 << 20 } else { 1 << 40 }]); down(kept.last().unwrap()[7] as u32); }
  println!("{}", if n == 1 { down(200000) } else { kept.len() as u32 }); })"}};

class Languages : public Judging {
 protected:
  std::string judged(const std::string& name, const std::string& source,
                     const std::string& options = "") const {
    put(name, source);
    return verdicts(sh("kmp-judge run cases --json --solution " + quote(name) + " " + options));
  }
};

TEST_F(Languages, EveryVerdictIsTrueInEach) {
  for (const std::string n : {"1", "2", "3", "4", "5", "6"}) add_case(n, n + "\n", "1\n");
  for (const auto& [name, source] : kPrograms) {
    EXPECT_EQ(judged(name, "\xEF\xBB\xBF" + source, "--memory-limit 128 --time-limit 3"),
              "AC WA RE TLE MLE MLE")
        << name;
    EXPECT_EQ(judged(name, source + "\n)("), "CE") << name;
    EXPECT_THAT(sh("kmp-judge run cases " + quote(name)).out,
                testing::ContainsRegex(name + "(:|\", line )[0-9]"))
        << name;
  }
}

TEST_F(Languages, FoldersAndImportsAreBuiltWholeAndRebuiltOnAnEdit) {
  add_case("1", "", "7\n");
  put("parts/__main__.py", "import value\nprint(value.N)\n");
  put("java/A.java",
      "public class A { public static void main(String[] a) { System.out.println(B.N); } }");
  put("java/B.java", "class B { static int N = 7; }");
  put("my.py", "from value import N\nprint(N)\n");
  for (const auto& [number, verdict] : {std::pair("7", "AC"), {"8", "WA"}}) {
    for (const char* name : {"value.py", "parts/value.py"}) put(name, std::string("N = ") + number);
    for (const std::string source : {"parts", "my.py"})
      EXPECT_EQ(verdicts(sh("kmp-judge run cases --json --solution " + source)), verdict);
  }
  EXPECT_THAT(sh("kmp-judge run cases my.py").out, HasSubstr("built with value.py"));
  EXPECT_EQ(verdicts(sh("kmp-judge run cases --json --solution java")), "AC");
  EXPECT_EQ(sh("find . -name __pycache__ -o -name '*.class'").out, "");
}

TEST_F(Languages, UsersAddAndOverrideThemAndBuildsAreCached) {
  add_case("1", "", "7\n");
  put("config/kmp-judge/languages.yaml",
      "shell:\n  extensions: [sh]\n  build: [sh, -c, 'echo built >>" + (here / "builds").string() +
          "']\n  reads: []\n  run: sh {folder}/{main}\ngo:\n  build: no-such-go build\n");
  EXPECT_EQ(judged("my.sh", "echo 7"), "AC");
  EXPECT_EQ(judged("my.sh", "echo 7"), "AC");
  EXPECT_EQ(slurp(here / "builds"), "built\n");
  put("cases/submissions/accepted/a.go", "package main\nfunc main() {}");
  EXPECT_THAT(sh("kmp-judge run cases/submissions/accepted/a.go").err,
              HasSubstr("install no-such-go"));
  put("cases/submissions/accepted/b.py", "print(7)");
  const Result package = sh("kmp-judge run cases");
  EXPECT_EQ(package.code, 0);
  EXPECT_THAT(package.out, HasSubstr("skipped accepted/a.go"));
}

TEST_F(Languages, HelpersMayBeInAnyOfThem) {
  put("cases/1.in", "5\n");
  put("talk.py",
      "import sys\nprint(open(sys.argv[1]).read(), end='', flush=True)\nopen(sys.argv[2], "
      "'w').write(input())\n");
  put("check.js",
      "process.exit(require('fs').readFileSync(process.argv[3], 'utf8') === '10' ? 0 : 1);");
  for (const auto& [factor, verdict] : {std::pair("2", "AC"), {"3", "WA"}})
    EXPECT_EQ(judged("my.py", std::string("print(int(input()) * ") + factor + ")",
                     "--interactor talk.py --checker check.js"),
              verdict);
}

TEST_F(Languages, AnOrdinaryPythonGeneratorShrinks) {
  put("gen.py",
      "import random, sys\nrandom.seed(int(sys.argv[1]))\nn = random.randint(1, "
      "40)\nprint(n)\nprint(*[random.randint(1, 99) for _ in range(n)])\n");
  put("ref.py", "input()\nprint(sum(map(int, input().split())))\n");
  put("my.cpp", program("int n, sum = 0; scanf(\"%d\", &n); while (scanf(\"%d\", &n) == 1) sum += "
                        "n % 90; printf(\"%d\", sum);"));
  EXPECT_THAT(sh("kmp-judge stress --solution my.cpp --generator gen.py --reference ref.py").out,
              HasSubstr("input\n      1\n      90\n"));
}

TEST_F(Languages, PythonsClassSolutionTakesTheSameCases) {
  const auto method = [](const std::string& lines) {
    return "class Solution:\n    def " + lines + "\n";
  };
  add_case("1", "root = [1,null,2], heads = [[3],[]]", "[3,2]");
  const std::string join =
      "join(self, root: Optional[TreeNode],\n heads: List[ListNode]) -> Optional[ListNode]:\n      "
      "  print(deque())\n        return ";
  EXPECT_EQ(judged("my.py", method(join + "ListNode(heads[0].val, ListNode(self.last(root)))\n    "
                                          "def last(self, t): return t.right.val")),
            "AC");
  EXPECT_EQ(
      judged("my.py", "oops(\n# @lc code=start\n" + method(join + "heads[1]") + "# @lc code=end\n"),
      "WA");
  put("my.py", method("f(self, a: 'Node', b): pass"));
  EXPECT_THAT(sh("kmp-judge run cases my.py").err, HasSubstr("the type Node"));
  EXPECT_THAT(judged("my.py", method("f(self, a, b): pass\n    def g(self, a, b): pass")),
              HasSubstr("f or g"));
  add_case("1", "[4,4,9]", "2, nums = [4,9,_]");
  EXPECT_EQ(
      judged(
          "my.py",
          method("f(self, nums):\n        nums[:] = sorted(set(nums))\n        return len(nums)")),
      "AC");
  EXPECT_EQ(judged("my.py", method("f(self, nums): return len(set(nums))")), "WA");
  add_case("1", "[2,1]", "[1,2]");
  EXPECT_EQ(judged("my.py", method("f(self, nums): nums.sort()")), "AC");
  add_case("1", "[\"Box\",\"put\",\"get\"]\n[[2],[3],[]]", "[null,null,5]");
  const std::string box =
      "class Box:\n  def __init__(self, n): self.n = n\n  def get(self): return self.n\n  def "
      "put(self, n): self.n ";
  EXPECT_EQ(judged("my.py", box + "+= n"), "AC");
  EXPECT_EQ(judged("my.py", box + "= n"), "WA");
  put("my.py", method("strStr(self, a: str, b: str) -> int: return a.find(b)"));
  EXPECT_EQ(sh("kmp-judge run leetcode-28 my.py").code, 0);
  put("my.py", method("strStr(self, a: str, b: str) -> int: return a.rfind(b)"));
  EXPECT_THAT(sh("kmp-judge stress leetcode-28 --solution my.py").out,
              HasSubstr("haystack = \"aa\"\n      needle = \"a\"\n"));
}

}  // namespace

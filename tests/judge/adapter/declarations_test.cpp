// The functions of the adapter that run nothing, as tables of a source and its expected result.
#include <numeric>

#include "adapter/call_graph.hpp"
#include "adapter/edits.hpp"
#include "base/strings.hpp"
#include "study/tidy.hpp"
#include "support/judging.hpp"

namespace {

namespace adapter = judge::adapter;
using judge::Syntax;

TEST(DeclaredTypes, EachLanguagesSpelling) {
  using Item = adapter::Type::Item;
  for (const auto& [syntax, spelled, item, depth] :
       std::vector<std::tuple<Syntax, std::string, Item, int>>{
           {Syntax::cpp, "const std::vector<std::vector<long long>>&", Item::whole, 2},
           {Syntax::cpp, "unsigned char*", Item::letter, 1},
           {Syntax::cpp, "static string::size_type", Item::whole, 0},
           {Syntax::cpp, "long double", Item::fraction, 0},
           {Syntax::cpp, "vector<TreeNode*>", Item::tree_node, 1},
           {Syntax::cpp, "list<int>", Item::other, 0},
           {Syntax::java, "java.util.List<java.lang.Integer>", Item::whole, 1},
           {Syntax::java, "char[][]", Item::letter, 2},
           {Syntax::python, "typing.Optional[ListNode]", Item::list_node, 0},
           {Syntax::python, "int | None", Item::whole, 0},
           {Syntax::python, "list", Item::unknown, 1},
           {Syntax::javascript, "Array<number[]>", Item::number, 2},
           {Syntax::go, "[]*TreeNode", Item::tree_node, 1},
           {Syntax::go, "map[int]int", Item::other, 0}})
    EXPECT_TRUE(adapter::type_of(spelled, syntax).is(item, depth)) << spelled;
}

TEST(CppDeclarations, Signatures) {
  for (const auto& [source, wanted] :
       Files{{"int f(string main, char p[]) { return 0; } int g(void);", "int f(string, char*)"},
             {"typedef vector<int> vi; namespace a { namespace b { vi f(map<int, int> m, int k = "
              "1) {} } }",
              "vector<int> a::b.f(map<int,int>, int)"},
             {"struct A { A() : n{1} {} ~A() {} bool operator<(A) {} int n; void f(); }; void "
              "A::f() {}",
              " A.A(); void A.f()"},
             {"auto f = [](int) { return 0; }; signed main() {}", ""}}) {
    judge::Strings found;
    for (const adapter::Function& function : adapter::declared_in_cpp(source).functions) {
      judge::Strings types;
      for (const adapter::Parameter& each : function.parameters) types.push_back(each.type.spelled);
      found.push_back(fmt::format("{} {}({})", function.result.spelled, function.full_name(),
                                  judge::join(types, ", ")));
    }
    EXPECT_EQ(judge::join(found, "; "), wanted);
  }
}

TEST(CppDeclarations, MainAndInput) {
  for (const auto& [source, has_main, reads] : std::vector<std::tuple<std::string, bool, bool>>{
           {"int main() { std::cin >> n; }", true, true},
           {"int main() { read(0, b, 9); }", true, true},
           {"int read(int k) { return k; } int main() { read(1); }", true, false},
           {"void f(int read) { vector<int> main(read); file.read(b, 1); }", false, false},
           {"// int main() { scanf(); }", false, false}}) {
    const adapter::Declarations declared = adapter::declared_in_cpp(source);
    EXPECT_EQ(std::pair(declared.has_main, declared.reads_input), std::pair(has_main, reads))
        << source;
  }
}

std::string outermost_in(const std::string& source) {
  const adapter::Declarations declared = adapter::declared_in_cpp(source);
  judge::Strings names;
  std::vector<size_t> all(declared.functions.size());
  std::iota(all.begin(), all.end(), 0);
  for (const size_t place : adapter::CallGraph(declared.functions).outermost(all))
    names.push_back(declared.functions[place].name);
  return judge::join(names, " ");
}

TEST(CallGraphs, AHelperIsCalledAndDoesNotCallBack) {
  for (const auto& [source, wanted] :
       Files{{"int a() { return 0; } int b() { return a(); } int c() { return b(); }", "c"},
             {"int c() { return b(); } int b() { return a(); } int a() { return a(); }", "c"},
             {"int a() { return b(); } int b() { return a() + c(); } int c() { return 0; }", "a b"},
             {"int a() { return b(); } int b() { return a(); } int c() { return b(); }", "c"},
             {"int find() { return 0; } int b(string s) { return s.find(0) + std::find(0); }",
              "find b"},
             {"int a() { return 0; } int b() { vector<int> a(1); return 0; }", "a b"},
             {"struct S { int a(); int b(); }; int S::b() { return a(); } int S::a() { return 0; }",
              "b"}})
    EXPECT_EQ(outermost_in(source), wanted) << source;
  std::string chain = "int f0() { return 0; }\n";
  for (int i = 1; i <= 20000; ++i)
    chain += fmt::format("int f{}() {{ return f{}(); }}\n", i, i - 1);
  EXPECT_EQ(outermost_in(chain), "f20000");
}

TEST(Edits, KeepEveryLineInItsPlace) {
  using Edit = std::function<std::string(std::string&)>;
  const Edit dedent = [](std::string& text) {
    return judge::study::tidy_copied_code(text, Syntax::python);
  };
  for (const auto& [edit, source, wanted] : std::vector<std::tuple<Edit, std::string, std::string>>{
           {adapter::drop_main, "int f(int main) {}\nvoid main() {\n#if A\nx;\n#endif\n}",
            "int f(int main) {}\n             \n#if A\n  \n#endif\n "},
           {adapter::drop_main, "int domain() {} int main();", "int domain() {} int main();"},
           {judge::study::put_in_namespace, "#line 7 \"a\"\nint a;\n#include <b> // c\n",
            "namespace student {\n#line 7 \"a\"\nint a;\n}\n#include <b>\nnamespace student "
            "{\n#line 8\n // c\n}\n"},
           {dedent, "  def f():\n\n# a\n    pass\n", "def f():\n\n# a\n  pass\n"}}) {
    std::string text = source;
    EXPECT_EQ(edit(text).empty(), source == wanted);
    EXPECT_EQ(text, wanted);
  }
}

}  // namespace

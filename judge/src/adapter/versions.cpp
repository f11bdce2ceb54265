#include "adapter/versions.hpp"

#include "adapter/describe.hpp"
#include "base/strings.hpp"

namespace judge::adapter {

constexpr int kLeetCodeJava = 21, kLeetCodeGo = 23;

void explain_versions(Sources sources, Syntax syntax, Builder& builder, Program& program) {
  if (!sources.error.empty()) return;
  const int java = syntax == Syntax::java ? builder.java_version(sources) : 0;
  if (java > 0 && java < kLeetCodeJava)
    program.messages.insert(
        0,
        fmt::format("LeetCode has a newer JDK ({} or later) than this one ({}). If the code uses a "
                    "newer feature, such as List.getLast(), install such a JDK.\n",
                    kLeetCodeJava, java));
  const std::string go = syntax == Syntax::go && !sources.language->identify.empty()
                             ? builder.toolchain().version(sources)
                             : "";
  if (const size_t at = go.find(" go1."); at != go.npos && std::atoi(&go[at + 5]) < kLeetCodeGo)
    program.messages.insert(
        0, fmt::format("LeetCode has a newer Go (1.{} or later) than this one (1.{}). If the code "
                       "uses a newer feature, such as `for i := range n`, install such a Go.\n",
                       kLeetCodeGo, std::atoi(&go[at + 5])));
  if (syntax != Syntax::cpp ||
      !contains(join(tokens_of(code_only(main_text(sources))), " "), "( this auto"))
    return;
  Compiler& compiler =
      !builder.options().plain && builder.clang() ? *builder.clang() : builder.compiler();
  if (!compiler
           .build({"int main() { return [](this auto&&) { return 0; }(); }\n"},
                  {kNewestStandard, true})
           .file.empty())
    return;
  throw Unsupported(
      "{}: a `this auto&&` lambda needs C++23 in g++ 14 or clang++ 18, and {} rejects it; {}",
      shown(sources.given), compiler.described(),
      compiler.has_chosen_standard()
          ? "drop the older standard, and if that is not enough, choose a newer compiler with "
            "--cxx (CXX=)"
          : "install the packages clang-19 and libclang-rt-19-dev; with --plain or CXX, also add "
            "--cxx clang++-19");
}

}  // namespace judge::adapter

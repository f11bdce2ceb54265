#include "leetcode/adapter.hpp"

#include <algorithm>

#include "base/scan.hpp"
#include "base/strings.hpp"
#include "leetcode/cases.hpp"
#include "leetcode/drivers.hpp"

namespace judge::leetcode {

namespace {

// Whether the preprocessor could change what the source declares.
bool has_macros(const std::string& cpp) {
  const Strings tokens = tokens_of(code_only(cpp));
  return std::ranges::adjacent_find(tokens, [](const std::string& one, const std::string& next) {
           return one == "#" && is_among(next, "if ifdef ifndef define");
         }) != tokens.end();
}

}  // namespace

Adapter::Adapter(Sources& sources, const Plan& plan, Builder& builder)
    : builder_(builder),
      request_{shown(sources.given), plan.function, sample_of(plan.cases), sources.marked} {
  if (!sources.language || !sources.error.empty()) return;
  if (sources.language->is_builtin()) {
    adapt_cpp(sources);
  } else if (has(sources.language->extensions, ".py")) {
    adapt_python(sources);
  } else if (const std::optional<Site> site = site_of(sources)) {
    adapt_by(*site, sources);
  } else {
    refuse_other_language(sources);
  }
  if (entry_ && !entry_->note.empty()) sources.notes.push_back(entry_->note);
}

void Adapter::adapt_cpp(Sources& sources) {
  if (sources.files.size() > 1) return;
  std::string& text = sources.files.begin()->second.text;
  cpp_ = text;
  declared_ = declared_in_cpp(text);
  const bool in_question =
      !declared_.has_main || declared_.find("Solution") ||
      (!request_.sample.list.empty() && declared_.find(designed_class(request_.sample.list[0])));
  if (!in_question) return;
  if (has_macros(text))
    declared_ = declared_in_cpp(builder_.compiler().active_code(text, kNewestStandard));
  entry_ = find_entry(declared_, request_);
  if (!entry_) return;
  text = with_cpp_driver(text, *entry_, declared_, builder_.home().root);
  sources.newest_standard = true;
}

// Whether there is something to call. C++ leaves these checks until its compiler has failed.
bool Adapter::choose_entry(Sources& sources) {
  entry_ = find_entry(declared_, request_);
  if (!entry_ && !declared_.has_main && request_.certain())
    sources.error = missing_class(declared_, request_);
  if (!entry_) return false;
  refuse_unsupported(*entry_, declared_, request_);
  sources.error = missing_method(*entry_, request_);
  return true;
}

void Adapter::adapt_python(Sources& sources) {
  const std::string python = find_program("python3").empty() ? sources.language->run[0] : "python3";
  const auto [json, run] = builder_.toolchain().ask(
      {python, "-I", "{include}/languages/python.py", "declare", "{main}"}, sources);
  if (!run.succeeded())
    throw Error("{} could not be read; Python 3.9 or later is needed\n{}", request_.file,
                run.messages);
  declared_ = declared_in_json(json, Syntax::python);
  if (!choose_entry(sources)) return;
  const std::string driver = python_driver(sources.main, *entry_, builder_.home().root);
  sources.main = "leetcode_driver.py";
  sources.files[sources.main] = {"", driver};
}

void Adapter::adapt_by(const Site& site, Sources& sources) {
  const auto is_source = [&](const auto& file) {
    return !file.second.included && syntax_of(file.first) == syntax_of(sources.main);
  };
  if (std::ranges::count_if(sources.files, is_source) > 1) return;
  std::string& text = sources.files.at(sources.main).text;
  const Strings words = tokens_of(code_only(text, site.syntax));
  const std::string designed =
      request_.sample.list.empty() ? "" : designed_class(request_.sample.list[0]);
  // Starting Java's parser takes half a second, which an ordinary program need not wait for.
  if (site.syntax == Syntax::java && !request_.certain() && !has(words, "Solution") &&
      !has(words, designed))
    return;
  declared_ = !site.parser
                  ? declared_in_javascript(text)
                  : declared_in_json(builder_.ask_helper(site.parser, *sources.language, text),
                                     site.syntax);
  if (site.syntax == Syntax::go && declared_.names.empty() && !has(words, "package"))
    text.insert(0, "package main; ");
  if (is_plain_program(declared_, request_)) return;
  if (!choose_entry(sources)) return;
  if (declared_.has_main && declared_.syntax != Syntax::javascript)
    sources.notes.push_back(
        fmt::format("{}: called {}, and not its main", request_.file, entry_->signature().name));
  site.add_driver(sources, declared_, *entry_,
                  builder_.home().root / "judge/include/leetcode" / site.folder);
}

void Adapter::refuse_other_language(const Sources& sources) const {
  const Strings words = tokens_of(code_only(sources.files.at(sources.main).text, Syntax::java));
  const bool starts =
      sources.files.size() > 1 || std::ranges::any_of(words, [](const std::string& word) {
        return is_among(word, "main stdin");
      });
  const bool known = !sources.language->sample.empty();  // a user's own may start in any way
  if (!sources.marked && (starts || !known || !(has(words, "Solution") || request_.certain())))
    return;
  throw NoToolchain(
      "{0} is {1}, and LeetCode's form works only in C++, Python, Java, JavaScript and Go; in {1}, "
      "write a program that reads standard input",
      request_.file, sources.language->name);
}

void Adapter::adapt(Plan& plan, Cache& cache) const {
  if (!entry_) return;
  plan.signature = entry_->signature();
  if (plan.comparison != Comparison::checkers && plan.comparison != Comparison::interactor)
    plan.comparison = Comparison::values;
  split_examples(plan, cache);
}

void Adapter::explain(Program& program) const {
  const Class* solution = declared_.find("Solution");
  if (!entry_ && solution && !solution->implied)
    program.hint =
        "it was run as a program; to call a method of class Solution instead, name it with "
        "--function";
  if (program.built() || cpp_.empty()) return;
  if (!entry_ && !declared_.has_main) {
    // Without what the site puts before a solution, the compiler's errors would be about that.
    const bool expects_site = request_.certain() || !contains(cpp_, "#include");
    program.messages =
        missing_class(declared_, request_) + "\n" + (expects_site ? "" : program.messages);
  }
  if (!entry_) return;
  Compiler& compiler = builder_.compiler();
  if (contains(join(tokens_of(code_only(cpp_)), " "), "( this auto") &&
      compiler
          .build({"int main() { return [](this auto&&) { return 0; }(); }\n"},
                 {kNewestStandard, true, false})
          .file.empty()) {
    throw Unsupported(
        "{}: a `this auto&&` lambda needs C++23 in g++ 14 or clang++ 18, and {} rejects it; {}",
        request_.file, compiler.described(),
        compiler.has_chosen_standard()
            ? "drop the older standard, and if that is not enough, "
              "choose a newer compiler with --cxx (CXX=)"
            : "install the package clang-19, and add --cxx clang++-19 (CXX=clang++-19)");
  }
  refuse_unsupported(*entry_, declared_, request_);
  if (const std::string fault = missing_method(*entry_, request_); !fault.empty())
    program.messages = fault;
}

}  // namespace judge::leetcode

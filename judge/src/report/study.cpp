#include "report/study.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "report/advice.hpp"
#include "report/coverage.hpp"
#include "report/text.hpp"

namespace judge {
namespace {

constexpr size_t kLongestShown = 40;  // bytes of a value

class StudyReport {
 public:
  StudyReport(const Invocation& invocation, bool chinese)
      : invocation_(invocation), chinese_(chinese) {}

  template <class... Values>
  std::string say(const std::string& format, const Values&... values) const {
    return fmt::format(fmt::runtime(in_language(format, chinese_)), values...);
  }

  // The verdict, and then what explains it.
  Strings lines_of(const SolutionResult& solution) const {
    const Outcome* failure = solution.decisive();
    const std::string learned = in_language(solution.learned(), chinese_);
    Strings lines;
    if (failure) {
      lines = failure_lines(solution, *failure);
    } else if (!solution.as_expected() || !solution.remarks.doubts.empty()) {
      lines = {say("could not be judged on every input | 没能在所有输入上完成评测")};
    } else if (!learned.empty()) {
      lines = {say("right, {} | 正确，{}", learned)};
    } else {
      lines = {say(is_list(solution) ? "right, and finds every match | 正确，能找出所有匹配"
                                     : "right | 正确")};
    }
    for (const std::string& finding : solution.built.findings) {
      std::string text = in_language(finding, chinese_);
      if (!chinese_) text[0] = static_cast<char>(std::toupper(text[0]));
      lines.push_back(text + say(". | 。"));
    }
    if (!failure) return lines;
    if (const std::string step = next_step_command(*failure, invocation_); !step.empty())
      lines.push_back(say("To watch it: {} | 观看正确的过程：{}", step));
    Invocation run = invocation_;
    if (solution.built.plan->function != solution.built.plan->problems_function)
      append(run.options, {"--function", solution.built.plan->function});
    lines.push_back(say("The whole report: {} | 完整的报告（英文）：{}",
                        rerun_command(solution, *failure, run)));
    return lines;
  }

 private:
  static bool is_list(const SolutionResult& solution) {
    return solution.built.plan->wanted_function.value().result == WantedFunction::Result::list;
  }

  // The input's strings are its last lines, perhaps each after its name.
  std::string input_of(const SolutionResult& solution, const Outcome& failure) const {
    const size_t count = solution.built.plan->wanted_function.value().strings.size();
    const Strings lines = split(failure.display.whole_input.value_or(""), "\n");
    Strings words;
    for (size_t i = lines.size() - std::min(count, lines.size()); i < lines.size(); ++i) {
      if (lines[i].size() <= kLongestShown) words.push_back(split(lines[i], " \"").back());
    }
    return words.size() < count ? say("a long input | 一个较长的输入")
           : count == 1         ? fmt::format("\"{}\"", words[0])
                        : say(R"("{1}" in "{0}" | 在 "{0}" 中查找 "{1}")", words[0], words[1]);
  }

  Strings failure_lines(const SolutionResult& solution, const Outcome& failure) const {
    const std::string input = input_of(solution, failure),
                      got = join(failure.display.actual.lines, " "),
                      right = join(failure.display.expected.lines, " ");
    const bool has_values = failure.verdict() == Verdict::WA && !got.empty() && !right.empty();
    Strings lines{
        has_values
            ? say("wrong: {} gives {}, not {} | 错误：{} 得到 {}，应为 {}", input, got, right)
        : failure.verdict() == Verdict::TLE
            ? say("wrong: {} does not end in time | 错误：{} 没能按时结束", input)
        : failure.verdict() == Verdict::RE
            ? say("wrong: {} crashes | 错误：{} 运行出错", input)
            : say("wrong: {} gets {} | 错误：{} 的结果是 {}", input, name_of(failure.verdict()))};
    if (!failure.display.location.empty())
      lines.push_back(say("It was at {} | 当时运行到 {}", failure.display.location));
    if (failure.passes_alone) {
      lines.push_back(
          say("It is right on this input alone, so a variable keeps its value from an earlier "
              "call. | 单独运行这个输入是正确的，可见有变量保留了上一次调用的值。"));
    } else if (failure.prints_too_much && failure.display.location.empty()) {
      lines.push_back(
          say("It prints too much, so remove the print. | 它输出的内容太多，请删去输出语句。"));
    } else if (failure.verdict() != Verdict::TLE && !has_values) {
      const Strings printed = split(failure.messages, "\n");
      const auto error = std::ranges::find_if(printed, [](const std::string& line) {
        return !line.starts_with(' ') &&
               (contains(line, "Error") || contains(line, "Exception") || contains(line, "panic"));
      });
      lines.push_back(error == printed.end() ? failure.reason : *error);
    }
    if ((has_values || failure.verdict() == Verdict::RE) && !failure.coverage &&
        !failure.passes_alone && failure.input_size > 2 * kLongestShown)
      lines.push_back(
          say("Only long inputs fail. Is a fixed bound on an array or a loop too small? | "
              "只有较长的输入出错。是不是某个数组或循环的上界太小了？"));
    if (failure.coverage && !failure.coverage->traits.empty())
      lines.push_back(say("In every failing input, {}. | 在所有出错的输入中，{}。",
                          traits_text(*failure.coverage, chinese_)));
    return lines;
  }

  const Invocation& invocation_;
  bool chinese_;
};

}  // namespace

std::string study_report(const StudyResult& result, const Invocation& invocation, bool chinese) {
  const StudyReport report(invocation, chinese);
  std::string text;
  std::optional<std::string> errors = result.compile_error;
  size_t width = 0;
  for (const SolutionResult& solution : result.judged.solutions) {
    width = std::max(width, columns(solution.built.mode.called));
    if (solution.compile_error) errors = solution.compile_error;
  }
  if (errors)
    return report.say("It does not compile: | 编译失败：") + "\n" +
           indented(join(first_lines(*errors, 40), "\n"), "    ");
  const size_t kind_width = 6;
  for (const bool is_table : {true, false}) {
    const std::string kind =
        padded(report.say(is_table ? "table | 求数组" : "search | 匹配"), kind_width);
    const size_t before = text.size();
    for (const SolutionResult& solution : result.judged.solutions) {
      if ((solution.built.plan->wanted_function.value().result == WantedFunction::Result::table) !=
          is_table)
        continue;
      std::string start =
          fmt::format("{}  {}  ", painted(solution.as_expected() ? Tone::good : Tone::bad, kind),
                      padded(solution.built.mode.called, width));
      for (const std::string& line : report.lines_of(solution))
        text +=
            std::exchange(start, std::string(kind_width + width + 4, ' ')) + escaped(line) + "\n";
    }
    for (const auto& [name, why] : result.needs_wrapper) {
      if (!is_table)
        text += fmt::format("{}  {}{} {}\n", kind, report.say("not checked:  | 没有检查："),
                            escaped(name), escaped(in_language(why, chinese)));
    }
    if (text.size() == before)
      text += kind + "  " +
              report.say(
                  "not checked: no function has a shape that the judge can call | "
                  "没有检查：找不到评测机能调用的函数") +
              "\n";
  }
  if (!result.unchecked.empty())
    text += report.say(
                "Not checked, as no checked function seems to call them: {} | "
                "下面的函数似乎没有被调用，所以没有检查：{}",
                escaped(join(result.unchecked, ", "))) +
            "\n";
  if (!result.programs.empty())
    text += report.say(
                "The whole program passes the samples of {0}, so judge it with P={0}. | "
                "整个程序通过了 {0} 的样例，请用 P={0} 评测。",
                result.programs[0]) +
            "\n";
  if (!result.wrappers.empty())
    text += fmt::format(
        "{}\n\n{}\n",
        report.say(
            "To have your code checked, add a function such as this at the end of the file, and "
            "replace the dots with a call of your own. docs/functions.md has examples. | "
            "要检查你的代码，请把下面这样的函数加到文件末尾，再把省略号换成对你的函数的调用。docs/"
            "functions.zh.md 里有例子。"),
        join(result.wrappers, "\n\n"));
  return text;
}

}  // namespace judge

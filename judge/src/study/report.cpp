#include "study/report.hpp"

#include <algorithm>

#include "report/advice.hpp"
#include "report/coverage.hpp"
#include "report/text.hpp"
#include "study/sentences.hpp"

namespace judge::study {
namespace {

constexpr size_t kKindWidth = 6, kWidestCall = 32;

std::string right_line(const FunctionResult& function, bool chinese) {
  const SolutionResult& judged = function.judged.value();
  if (!judged.remarks.errors().empty())
    return say(chinese, "could not be judged on every input | 没能在所有输入上完成评测");
  const size_t most = judged.built.mode.longest_string;
  std::string line = most ? say(chinese, "right up to {} letters | 在串长不超过 {} 时正确", most)
                          : say(chinese, "right | 正确");
  if (function.trial.shape.task->result == Task::Result::list)
    line += say(chinese, ", and finds every match | ，能找出所有匹配");
  return judged.learned().empty()
             ? line
             : line + say(chinese, ", {} | ，{}", in_language(judged.learned(), chinese));
}

Strings wrong_lines(const FunctionResult& function, Outcome failure, const Invocation& invocation,
                    bool chinese) {
  const SolutionResult& judged = function.judged.value();
  const Shape& shape = function.trial.shape;
  Strings lines = failure_lines(*shape.task, failure, chinese);
  const bool is_long = judged.outcomes.size() > 1;
  lines[0] = say(chinese,
                 is_long ? "right on every short input, but {} | 在所有较短的输入上都正确，但{}"
                         : "wrong: {} | 错误：{}",
                 lines[0]);
  if (is_long && failure.verdict() == Verdict::WA && !failure.passes_alone)
    lines.push_back(say(chinese,
                        "Is a fixed bound, or the type of an entry, too small? | "
                        "是不是某个固定的上界，或者数组元素的类型太小了？"));
  if (is_long && failure.verdict() == Verdict::TLE)
    lines.push_back(
        say(chinese, "KMP takes linear time on it. | KMP 在这个输入上只需要线性的时间。"));
  if (failure.coverage && !failure.coverage->traits.empty())
    lines.push_back(say(chinese, "In every failing input, {}. | 在所有出错的输入中，{}。",
                        traits_text(*failure.coverage, chinese)));
  append(lines, warning_lines(judged.built.program, chinese));
  Strings& step = failure.display.next_step;
  if (!step.empty() && !has(step, "--convention")) append(step, function.trial.convention);
  if (!step.empty())
    lines.push_back(
        say(chinese, "To watch a right KMP on this input: {} | 观看正确的 KMP 如何处理这个输入：{}",
            next_step_command(failure, invocation)));
  Invocation run = invocation;
  if (!shape.is_method && !shape.is_wrapper)
    append(run.options, {"--function", judged.built.mode.called});
  lines.push_back(say(chinese, "The whole report: {} | 完整的报告（英文）：{}",
                      rerun_command(judged, failure, run)));
  return lines;
}

// The verdict, and then what explains it.
Strings lines_of(const FunctionResult& function, const Invocation& invocation, bool chinese) {
  if (!function.judged) {
    Strings lines = unconfirmed_lines(
        function.trial, function.findings.empty() ? "" : function.findings[0], chinese);
    if (function.caller.empty()) return lines;
    return {lines[0], say(chinese,
                          "That does not count, since it is a helper of {}. | 它只是 {} "
                          "的辅助函数，所以这不影响结论。",
                          function.caller)};
  }
  const Outcome* failure = function.judged->decisive();
  Strings lines = failure ? wrong_lines(function, *failure, invocation, chinese)
                          : Strings{right_line(function, chinese)};
  Strings findings;
  for (const std::string& finding : function.findings)
    findings.push_back(sentence(finding, chinese));
  lines.insert(lines.end() - (!failure                             ? 0
                              : failure->display.next_step.empty() ? 1
                                                                   : 2),
               findings.begin(), findings.end());
  return lines;
}

std::string function_lines(const FileResult& result, const Invocation& invocation, bool chinese) {
  size_t width = 0;
  for (const FunctionResult& function : result.functions)
    width = std::max(width, std::min(columns(function.call), kWidestCall));
  std::string text;
  for (const bool is_table : {true, false}) {
    const std::string kind =
        padded(say(chinese, is_table ? "table | 求数组" : "search | 匹配"), kKindWidth);
    for (const FunctionResult& function : result.functions) {
      if (function.is_table() != is_table) continue;
      const Tone tone = !function.judged      ? Tone::warning
                        : function.is_right() ? Tone::good
                                              : Tone::bad;
      std::string start =
          fmt::format("{}  {}  ", painted(tone, kind), padded(function.call, width));
      for (const std::string& line : lines_of(function, invocation, chinese))
        text += std::exchange(start, std::string(kKindWidth + 2, ' ')) + escaped(line) + "\n";
      if (!function.judged && function.caller.empty())
        text += "\n" + indented(function.wrapper, "") + "\n";
    }
  }
  return text;
}

std::string unchecked_lines(const FileResult& result, const Invocation& invocation, bool chinese) {
  std::string text;
  const auto add = [&](const char* format, const Strings& names) {
    text += say(chinese, format, escaped(join(names, ", "))) + "\n";
  };
  const bool has_search = !std::ranges::all_of(result.functions, &FunctionResult::is_table);
  if (result.functions.empty())
    add("No function has a shape that the judge can call. | 找不到评测机能调用的函数。", {});
  if (!result.unchecked.empty()) add("Not checked: {}. | 没有检查：{}。", result.unchecked);
  if (has_search && !result.lost_searches.empty())
    add("There is no verdict on the whole file, since this may be a search too: {}. | "
        "下面的函数可能也是匹配函数，所以不能对整个文件下结论：{}。",
        result.lost_searches);
  if (!has_search && !result.functions.empty() && result.exit_code() == 2 &&
      !result.unchecked.empty())
    add("No search was judged. If that code holds one, there is no verdict on it. | "
        "没有评测任何匹配函数。如果这些代码里有匹配过程，它并没有得到检查。",
        {});
  if (!result.programs.empty())
    add("The file reads input. To judge it as a whole program, take the NAME of the problem that "
        "has its "
        "format, and run: {} | "
        "这个文件会读入数据。要把它当作完整的程序评测，请把 NAME 换成格式相同的题目，然后运行：{}",
        {fmt::format("{} run NAME {}", shell_word(invocation.program),
                     shell_word(operand(result.file)))});
  for (const std::string& line : result.programs) text += "  " + in_language(line, chinese) + "\n";
  if (result.wrappers.empty()) return text;
  add("To have a function checked, add a wrapper such as this at the end of the file, and make it "
      "call your code. docs/functions.md has examples. | "
      "要检查某个函数，请把下面这样的包装函数加到文件末尾，并让它调用你的代码。docs/"
      "functions.zh.md 里有例子。",
      {});
  for (const std::string& wrapper : result.wrappers) text += "\n" + indented(wrapper, "");
  return text;
}

}  // namespace

std::string report_of(const FileResult& result, const Invocation& invocation, bool chinese) {
  if (result.compile_error)
    return say(chinese, "It does not compile: | 编译失败：") + "\n" +
           indented(join(first_lines(*result.compile_error, 40), "\n"), "    ");
  return function_lines(result, invocation, chinese) +
         unchecked_lines(result, invocation, chinese) + doubt_lines(result.remarks);
}

}  // namespace judge::study

#include "study/sentences.hpp"

#include <algorithm>

namespace judge::study {
namespace {

constexpr size_t kLongestShown = 40;  // letters of a string

// By words of the sanitizers and of each language's run time.
const std::pair<Strings, const char*> kCrashes[] = {
    {{"stack-overflow", "RecursionError", "StackOverflow", "call stack", "stack exceeds"},
     "递归太深，栈溢出了"},
    {{"outside the bounds", "does not exist", "out of bounds", "OutOfBounds", "IndexError",
      "out of range", "out_of_range"},
     "下标越界"},
    {{"invalid pointer", "NullPointer", "nil pointer", "SIGSEGV", "of undefined", "NoneType"},
     "使用了无效的指针、下标或空值"},
    {{"was freed", "no longer exists", "frees"}, "使用或释放了已经失效的内存"},
    {{"NameError", "UnboundLocal", "ReferenceError"}, "使用了还没有定义的名字"},
    {{"TypeError", "AttributeError"}, "某个值的类型不对"},
    {{"ssertion"}, "断言失败"},
    {{"by zero", "ZeroDivision"}, "除数为 0"},
    {{"overflow"}, "整数溢出"},
    {{"without returning"}, "函数执行到末尾，却没有返回值"},
    {{""}, "程序异常结束"}};

// The input's strings are its last lines, perhaps each after its name.
std::string input_of(const Task& task, const Outcome& failure, bool chinese) {
  const size_t count = task.strings.size();
  const Strings lines = split(failure.display.whole_input.value_or(""), "\n");
  Strings words;
  for (size_t i = lines.size() - std::min(count, lines.size()); i < lines.size(); ++i) {
    if (const std::string word = split(lines[i], " \"").back(); word.size() <= kLongestShown)
      words.push_back(word);
  }
  return words.size() < count
             ? say(chinese, "a long input ({}) | 一个较长的输入（{}）", failure.name)
         : count == 1
             ? fmt::format("\"{}\"", words[0])
             : say(chinese, R"("{1}" in "{0}" | 在 "{0}" 中查找 "{1}")", words[0], words[1]);
}

// The size of the array, if the error tells it.
std::string size_of_array(const std::string& error) {
  for (const std::string before :
       {"out of bounds for type '", "out of bounds for length ", "] with length "}) {
    const size_t at = error.find(before);
    const size_t start =
        at == error.npos
            ? at
            : error.find_first_of("0123456789", before.ends_with('\'') ? error.find('[', at) : at);
    if (start != error.npos && !contains(error, "StringIndex"))
      return std::to_string(std::atoll(&error[start]));
  }
  return "";
}

std::string cause_of(const Outcome& failure, bool chinese) {
  const Strings printed = split(failure.messages, "\n");
  const auto line = std::ranges::find_if(printed, [](const std::string& each) {
    return !each.starts_with(' ') &&
           (contains(each, "Error") || contains(each, "Exception") || contains(each, "panic"));
  });
  const std::string error = line == printed.end() ? failure.reason : *line,
                    size = size_of_array(error);
  if (!size.empty() && !contains(error, "ndex -"))
    return say(chinese,
               "It overflows an array of {} entries. | 它越过了一个只有 {} 个元素的数组的末尾。",
               size);
  if (!chinese) return sentence(error, false);
  const auto is_said = [&](const std::string& words) { return contains(error, words); };
  const auto* crash = std::ranges::find_if(
      kCrashes, [&](const auto& each) { return std::ranges::any_of(each.first, is_said); });
  return fmt::format("原因：{}。", crash->second);
}

}  // namespace

std::string sentence(const std::string& finding, bool chinese) {
  std::string text = in_language(finding, chinese);
  if (!chinese && !text.empty()) text[0] = static_cast<char>(std::toupper(text[0]));
  return text.ends_with('.') ? text : text + (chinese ? "。" : ".");
}

Strings failure_lines(const Task& task, const Outcome& failure, bool chinese) {
  const std::string input = input_of(task, failure, chinese),
                    got = join(failure.display.actual.lines, " "),
                    right = join(failure.display.expected.lines, " ");
  const Verdict verdict = failure.verdict();
  const bool has_values = verdict == Verdict::WA && !right.empty() &&
                          std::max(got.size(), right.size()) < 2 * kLongestShown;
  const bool is_long = failure.input_size > 2 * kLongestShown;
  const char* format = has_values && (got.empty() || is_among(got, "null undefined"))
                           ? "{0} gives nothing, not {2} | {0} 没有得到结果，应为 {2}"
                       : has_values             ? "{} gives {}, not {} | {} 得到 {}，应为 {}"
                       : verdict == Verdict::WA ? "{} gives a wrong result | {} 得到错误的结果"
                       : verdict == Verdict::RE ? "{} crashes | {} 运行出错"
                       : verdict == Verdict::MLE ? "{} needs too much memory | {} 占用的内存太多"
                       : verdict == Verdict::OLE ? "{} prints too much | {} 输出的内容太多"
                       : is_long                 ? "{} is too slow | {} 运行得太慢"
                                                 : "{} does not end | {} 不会结束";
  Strings lines{say(chinese, format, input, got, right)};
  if (verdict == Verdict::RE) lines.push_back(cause_of(failure, chinese));
  if (!failure.display.location.empty())
    lines.push_back(say(chinese, "It was at {} | 当时运行到 {}", failure.display.location));
  if (failure.passes_alone)
    lines.push_back(say(
        chinese,
        "It is right on this input alone, so a variable keeps its value from an earlier call. | "
        "单独运行这个输入是正确的，可见有变量保留了上一次调用的值。"));
  if (failure.prints_too_much && failure.display.location.empty())
    lines.push_back(
        say(chinese, "It prints a lot, so remove the print. | 它输出的内容很多，请删去输出语句。"));
  return lines;
}

Strings warning_lines(const Program& program, bool chinese) {
  const Strings lines = split(program.messages, "\n");
  if (lines.empty()) return {};
  return {say(chinese, "The compiler warned: {} | 编译器的警告：{}",
              replaced(lines[0], " warning:", ""))};
}

Strings unconfirmed_lines(const Trial& trial, const std::string& hint, bool chinese) {
  const Task& task = *trial.shape.task;
  Strings lines = trial.failure ? failure_lines(task, *trial.failure, chinese)
                                : Strings{in_language(trial.obstacle, chinese)};
  lines[0] = say(chinese, "unconfirmed: {} | 未能确认：{}", lines[0]);
  if (!hint.empty()) lines.push_back(sentence(hint, chinese));
  append(lines, warning_lines(trial.built.program, chinese));
  if (!trial.preparers.empty())
    lines.push_back(say(chinese,
                        "It was called alone, and may need a call of {} first. | "
                        "它是被单独调用的，也许需要先调用 {}。",
                        join(trial.preparers, ", ")));
  if (trial.failure) {
    const char* meanings[] = {"the first index from 0, or -1 | 从 0 开始的第一个匹配位置或 -1",
                              "every start from 0 | 从 0 开始的所有匹配位置",
                              "a next array in a known convention | 某种常见写法的 next 数组"};
    const std::string meaning =
        !task.has_easy_samples                        ? "that | 这个结果"
        : trial.shape.gives == Shape::Gives::truth    ? "whether there is a match | 是否有匹配"
        : trial.shape.first_index && !task.is_table() ? "indexes from 1 | 从 1 开始的位置"
                                                      : meanings[static_cast<int>(task.result)];
    lines.push_back(say(
        chinese,
        "If this call should give {}, that is the bug. | 如果这样调用应当得到{}，那么这就是错误。",
        in_language(meaning, chinese)));
  }
  if (trial.shape.gives == Shape::Gives::printed && task.result == Task::Result::list)
    lines.push_back(say(chinese,
                        "If it should print only the first match, call the wrapper strStr. | "
                        "如果它只应输出第一个匹配，请把包装函数命名为 strStr。"));
  if (!task.wrapper.empty())
    lines.push_back(
        say(chinese,
            "If it must be called in another way, add this wrapper at the end of the file, and "
            "correct it. | "
            "如果它需要别的调用方式，请把下面的包装函数加到文件末尾，再改成正确的调用。"));
  return lines;
}

}  // namespace judge::study

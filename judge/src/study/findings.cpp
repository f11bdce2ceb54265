#include "study/findings.hpp"

#include <algorithm>

#include "base/strings.hpp"
#include "session/list_run.hpp"

namespace judge::study {
namespace {

constexpr double kLeastSeconds = 3e-4;  // a shorter time says nothing about its growth
constexpr double kMostGrowth = 3;       // times that of the input
constexpr int kRounds = 3;

const std::map<std::string, std::string> kFormats{
    {"luogu-p3375",
     "reads the text and the pattern, and prints each start from 1 on a line, and then the prefix "
     "function | "
     "读入主串和模式串，每行输出一个从 1 开始的匹配位置，最后输出前缀表"},
    {"acwing-831",
     "reads m, the pattern, n and the text, and prints every start from 0 on one line | "
     "依次读入 m、模式串、n 和主串，在一行里输出所有从 0 开始的匹配位置"},
    {"cses-1753",
     "reads the text and the pattern, and prints the number of matches | "
     "读入主串和模式串，输出匹配的次数"}};

}  // namespace

Strings about_call(const StudentFile& file, const Trial& trial) {
  const Shape& shape = trial.shape;
  Strings found;
  if (shape.gives == Shape::Gives::truth)
    found.emplace_back(
        "it says only whether there is a match, so no index was checked | "
        "它只回答有没有匹配，所以没有检查下标");
  if (shape.gives == Shape::Gives::printed)
    found.emplace_back(shape.task->result == Task::Result::number
                           ? "the first whole number that it prints is taken as its match | "
                             "它输出的第一个整数被当作匹配位置"
                           : "the whole numbers that it prints are taken as its matches | "
                             "它输出的各个整数被当作匹配位置");
  if (shape.first_index > 0)
    found.emplace_back(
        "with this type of string, its letters and its results count from 1 | "
        "使用这种串时，字符和结果都从 1 开始计");
  if (shape.task->is_table() && is_named_nextval(file.function(shape.place).name))
    found.emplace_back(
        "its name says nextval, so it must give a nextval table | 它的名字里有 "
        "nextval，所以它必须求出 nextval 数组");
  return found;
}

std::string about_counting(const Task& task, const BuiltSolution& solution, Resources& resources) {
  if (task.is_table() || !task.has_easy_samples || solution.plan->counts_inputs) return "";
  const InputList list = list_of_cases(solution, task.samples);
  // For "no match", -1 may stay.
  const auto is_one_more = [](const std::string& got, const std::string& right) {
    return got == std::to_string(std::atoll(right.c_str()) + 1) || (got == right && right == "-1");
  };
  const auto counts_from_one = [&](const adapter::Reply& reply, const std::string& answer) {
    return std::ranges::equal(split(reply.shown, "[],"), split(answer, "[],"), is_one_more);
  };
  if (!std::ranges::equal(replies_of(solution, list.inputs, resources), list.answers,
                          counts_from_one))
    return "";
  return "on the samples, every index is exactly one too high. Textbooks count from 1, but this "
         "problem counts from 0, so subtract 1 | "
         "在样例上，每个下标都恰好大了 1。教材从 1 开始计，而本题从 0 开始计，所以请减去 1";
}

// Each case is run several times in one process, so that neither its start nor one delay counts.
std::string about_growth(const Task& task, const BuiltSolution& solution, Resources& resources) {
  std::vector<Case> cases;
  for (int round = 0; round < kRounds; ++round) {
    for (const std::string& name : task.worst_cases) {
      const auto found = std::ranges::find(solution.cases, name, &Case::name);
      if (found != solution.cases.end()) cases.push_back(*found);
    }
  }
  if (cases.size() != 2 * size_t{kRounds} || !solution.mode.shares_process) return "";
  const Strings inputs = list_of_cases(solution, cases).inputs;
  const std::vector<adapter::Reply> replies = replies_of(solution, inputs, resources);
  if (replies.size() != cases.size()) return "";
  double least[] = {replies[0].seconds, replies[1].seconds};
  for (size_t i = 0; i < replies.size(); ++i)
    least[i % 2] = std::min(least[i % 2], replies[i].seconds);
  const double growth = least[1] / std::max(least[0], 1e-6),
               length =
                   static_cast<double>(inputs[1].size()) / static_cast<double>(inputs[0].size());
  if (least[1] < kLeastSeconds || growth < kMostGrowth * length) return "";
  return fmt::format(
      "unlike KMP, it does not take linear time: on {0} ({2}), {3:.0f} times the letters take "
      "{4:.0f} times as long | "
      "它的时间不像 KMP 那样是线性的：{1} 时（{2}），长度变为 {3:.0f} 倍，时间变为 {4:.0f} 倍",
      in_language(task.worst_input), in_language(task.worst_input, true), cases[1].name, length,
      growth);
}

Strings about_programs(const Task& task) {
  Strings lines;
  for (const std::string& name : task.programs) {
    const std::string format = kFormats.contains(name) ? kFormats.at(name) : "";
    lines.push_back(format.empty() ? name
                                   : fmt::format("{0} {1} | {0}：{2}", name, in_language(format),
                                                 in_language(format, true)));
  }
  return lines;
}

}  // namespace judge::study

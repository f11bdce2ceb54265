#include "leetcode/answers.hpp"

#include <algorithm>

#include "base/files.hpp"
#include "base/strings.hpp"

namespace judge::leetcode {
namespace {

// Users rename parameters, so a name that is unknown may still mean the only list.
size_t argument_called(const std::string& name, const Strings& names,
                       const std::vector<Afterwards>& arguments) {
  std::vector<size_t> shown;
  for (size_t i = 0; i < arguments.size(); ++i) {
    if (arguments[i].text.empty()) continue;
    if (names[i] == name) return i;
    shown.push_back(i);
  }
  if (shown.size() == 1) return shown[0];
  throw Error("its answer mentions `{}`, which names no list or string among the arguments ({})",
              name, join(names, ", "));
}

std::string leading(const std::string& list, size_t count) {
  Strings items = items_of(list);
  items.resize(std::min(count, items.size()));
  return list.starts_with('[') ? list_of(items) : list;
}

}  // namespace

std::vector<Afterwards> read_afterwards(const fs::path& file, size_t count) {
  std::vector<Afterwards> arguments;
  for (const std::string& line :
       split(fs::exists(file) ? read_file(file, 1024 * kMiB) : "", "\n")) {
    if (line[0] != 't') arguments.push_back({line[0] == '1', line.substr(1)});
  }
  arguments.resize(count);
  return arguments;
}

Aligned align(Values answer, const std::string& result, const Strings& names,
              const std::vector<Afterwards>& arguments) {
  const bool counts = !result.empty() && split(result, "-0123456789").empty();
  // For a method that returns a length, the result panel shows the leading elements alone.
  if (answer.size() == 1 && answer[0].text.starts_with('[') && counts && !arguments.empty() &&
      arguments[0].text.starts_with('[')) {
    Strings items = items_of(answer[0].text);
    std::erase(items, "_");
    answer = {{"", std::to_string(items.size())}, {names[0], answer[0].text}};
  }
  Aligned aligned{{{"", answer.at(0).text}}, {{"", result}}, {}};
  std::vector<bool> mentioned(arguments.size());
  for (size_t i = 1; i < answer.size(); ++i) {
    if (answer[i].name.empty())
      throw Error("its answer has several values; write one, or `2, nums = [1,2,_]`");
    const size_t index = argument_called(answer[i].name, names, arguments);
    mentioned[index] = true;
    const Strings items = items_of(answer[i].text);
    const size_t written = std::find(items.begin(), items.end(), "_") - items.begin();
    const bool whole = written == items.size() && answer[0].text != std::to_string(written);
    aligned.expected.push_back({answer[i].name, leading(answer[i].text, written)});
    aligned.actual.push_back(
        {answer[i].name, whole ? arguments[index].text : leading(arguments[index].text, written)});
  }
  for (size_t i = 0; i < arguments.size(); ++i) {
    if (arguments[i].changed && !mentioned[i]) aligned.unchecked.push_back(names[i]);
  }
  return aligned;
}

std::string line_of(const Values& values, int first, int last) {
  Strings parts;
  for (const Value& value : values)
    parts.push_back((value.name.empty() ? "" : value.name + " = ") +
                    sorted(value.text, first, last));
  return join(parts, ", ") + "\n";
}

}  // namespace judge::leetcode

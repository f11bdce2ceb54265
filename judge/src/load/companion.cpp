#include "load/companion.hpp"

#include <nlohmann/json.hpp>

#include "base/decode.hpp"
#include "base/strings.hpp"

namespace judge {
namespace {

using Json = nlohmann::ordered_json;  // as in the report, so that it is compiled once

constexpr int kDeepestMessage = 16;

// A field that is absent or null has its default.
Json field(const Json& object, const char* key, const Json& otherwise) {
  if (!object.contains(key) || object[key].is_null()) return otherwise;
  if (std::string_view(object[key].type_name()) != otherwise.type_name())
    throw Error("`{}` must be of the type {}", key, otherwise.type_name());
  return object[key];
}

std::string text_at(const Json& object, const char* key) { return field(object, key, ""); }

std::optional<double> limit_at(const Json& object, const char* key, double unit) {
  const double value = field(object, key, 0).get<double>() * unit;
  if (value < 0 || value > 1e6) throw Error("`{}` is out of range", key);
  return value > 0 ? std::optional(value) : std::nullopt;
}

}  // namespace

Message parse_message(const std::string& json) {
  const auto shallow = [](int depth, Json::parse_event_t, Json&) {
    if (depth > kDeepestMessage) throw Error("it is nested over {} deep", kDeepestMessage);
    return true;
  };
  const Json root = Json::parse(json, shallow, false);
  if (!root.is_object() || !root.contains("tests"))
    throw Error("it is not a JSON object with `tests`");
  const Json input = field(root, "input", Json::object()),
             output = field(root, "output", Json::object());
  const auto file_of = [](const Json& stream) {
    return text_at(stream, "type") == "file" ? text_at(stream, "fileName") : "";
  };
  Message message{
      text_at(root, "name"),
      text_at(root, "group"),
      text_at(root, "url"),
      stated(".cph", limit_at(root, "timeLimit", 1e-3), limit_at(root, "memoryLimit", 1)),
      parse_file_io(file_of(input) + "," + file_of(output)),
      text_at(input, "type") == "regex" ? text_at(input, "pattern") : "",
      field(root, "interactive", false),
      {}};
  for (const Json& test : field(root, "tests", Json::array())) {
    if (!test.contains("input")) throw Error("each of `tests` must have an `input`");
    message.tests.emplace_back(text_at(test, "input"), text_at(test, "output"));
  }
  return message;
}

void load_cph(const fs::path& folder, const Overrides& overrides, Cache& cache, Problem& problem) {
  if (!fs::is_directory(folder / ".cph")) return;
  const fs::path solution = overrides.solution;
  // The rest of the name is a hash of where the source was, so a moved folder may have two.
  const std::string start = "." + solution.filename().string() + "_";
  std::map<fs::file_time_type, fs::path> own;
  size_t others = 0;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder / ".cph")) {
    const std::string name = entry.path().filename();
    if (!name.ends_with(".prob")) continue;
    if (name.rfind('_') + 1 != start.size() || !name.starts_with(start) ||
        !own.emplace(entry.last_write_time(), entry.path()).second)
      ++others;
  }
  if (own.empty() && others > 0)
    problem.remarks.note(fmt::format("left out {}: it has no cases for {}", shown(folder / ".cph"),
                                     solution.filename().string()));
  if (own.empty()) return;
  const fs::path file = own.rbegin()->second, written = cache.stage();
  if (own.size() > 1)
    problem.remarks.doubt(
        fmt::format("took {}, the newest of {} for this source", shown(file), own.size()),
        "delete " + shown(own.begin()->second));
  Message message;
  try {
    message = parse_message(read_text(file, kLargestMessage));
  } catch (const Error& error) {
    throw Error("{}: {}; let cph save it again", shown(file), error.what());
  }
  problem.interactive |= message.interactive;
  if (!(message.files.input + message.files.output).empty()) problem.files = message.files;
  problem.url = message.url;
  if (!message.input_pattern.empty() && overrides.file_io.empty())
    problem.remarks.doubt(shown(file) + " names its input by a pattern, so standard input was used",
                          "name the files with --file-io");
  for (size_t i = 0; i < message.tests.size(); ++i) {
    const std::string name = fmt::format("cph/{}", i + 1);
    Case test{name,
              written / fmt::format("{}.in", i),
              written / fmt::format("{}.ans", i),
              problem.rules,
              "",
              message.limits};
    write_file(test.input, message.tests[i].first);
    write_file(test.answer, message.tests[i].second);
    // cph saves a case whose "Expected Output" was never filled in with an empty one.
    if (split(message.tests[i].second).empty()) {
      test.answer.clear();
      test.missing_answer = no_answer("the case " + name, "fill in its Expected Output in cph");
    }
    problem.cases.push_back(test);
  }
}

std::string json_string(const std::string& text) {
  return Json(text).dump(-1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace judge

#include "listen/problem_store.hpp"

#include <unistd.h>
#include <utf8proc.h>

#include "base/strings.hpp"
#include "base/yaml.hpp"

namespace judge {
namespace {

constexpr size_t kLongestName = 72;  // bytes

// Letters and digits of any script, with one hyphen for each run of anything else.
std::string folder_name(std::string_view text, const char* otherwise) {
  std::string name;
  while (!text.empty() && name.size() < kLongestName) {
    utf8proc_int32_t point = 0;
    const auto size =
        std::max<long>(1, utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                                           std::ssize(text), &point));
    name += point > 0 && contains("LNM", {utf8proc_category_string(point), 1})
                ? text.substr(0, size)
            : name.ends_with('-') ? ""
                                  : "-";
    text.remove_prefix(size);
  }
  name = join(split(name, "-"), "-");
  const bool device = name.size() <= 4 &&
                      is_among(lower_case(name.substr(0, 3)), "con prn aux nul com lpt") &&
                      split(name.substr(3), "0123456789").empty();
  return name.empty() ? otherwise : device ? name + "-" + otherwise : name;
}

std::string settings_for(const Message& message) {
  std::string text = fmt::format(
      "problem_format_version: 2025-09\nname: {}\nsource:\n  name: {}\n  url: "
      "{}\noutput_validator_args: [case_sensitive]\n",
      json_string(message.name), json_string(message.group), json_string(message.url));
  if (message.interactive) text += "type: interactive\n";
  if (!message.interactive && !(message.files.input + message.files.output).empty())
    text +=
        fmt::format("file_io: {}\n", json_string(message.files.input + "," + message.files.output));
  text += "limits:\n";
  if (message.limits.seconds)
    text += fmt::format("  time_limit: {:g}\n", message.limits.seconds->value);
  if (message.limits.memory_mib)
    text += fmt::format("  memory: {:g}\n", message.limits.memory_mib->value);
  return text;
}

bool holds(const fs::path& folder, const Message& message) {
  try {
    const YAML::Node root = read_yaml(folder / "problem.yaml");
    return text_of(root["name"]) == message.name && root["source"] &&
           text_of(root["source"]["url"]) == message.url &&
           text_of(root["source"]["name"]) == message.group;
  } catch (const std::exception&) {
    return false;
  }
}

bool taken(const fs::path& path) { return fs::exists(fs::symlink_status(path)); }

// Returns how many were new. A dialogue's samples are transcripts, which no judge can run.
size_t add_samples(const fs::path& problem, const Message& message) {
  const fs::path folder = problem / (message.interactive ? "transcripts" : "data/sample");
  const std::string first = message.interactive ? "-judge.txt" : ".in",
                    second = message.interactive ? "-solution.txt" : ".ans";
  const auto contents = [](const fs::path& file) {
    return fs::is_regular_file(file) && fs::file_size(file) <= kLargestMessage
               ? digest({read_file(file, kLargestMessage)})
               : "";
  };
  std::set<std::string> known;
  for (const std::string file : list_folder(folder)) {
    if (file.ends_with(first))
      known.insert(contents(file) + contents(file.substr(0, file.size() - first.size()) + second));
  }
  size_t added = 0, number = 1;
  for (const auto& [input, output] : message.tests) {
    if (!known.insert(digest({input}) + digest({output})).second) continue;
    const auto file = [&](const std::string& ending) {
      return folder / (std::to_string(number) + ending);
    };
    while (taken(file(first)) || taken(file(second))) ++number;
    fs::create_directories(folder);
    write_file(file(second), output);
    write_file(file(first), input);
    ++added;
  }
  return added;
}

}  // namespace

fs::path find_template(const std::string& chosen, const Home& home) {
  if (!chosen.empty()) return chosen;
  for (const fs::path& file : list_folder(home.settings)) {
    if (file.stem() == "template") return file;
  }
  return home.root / "judge/templates/template.cpp";
}

// Both are tried now, since the extension never sends a problem again.
ProblemStore::ProblemStore(fs::path folder, fs::path solution_template)
    : folder_(std::move(folder)), template_(std::move(solution_template)) {
  read_file(template_, kLargestMessage);
  fs::create_directories(folder_);
  if (access(folder_.c_str(), W_OK) != 0)
    throw Error("cannot write to {}; name another folder", shown(folder_));
}

Stored ProblemStore::store(const Message& message) const {
  const std::string settings = settings_for(message);
  if (settings.size() > (32 << 10) || message.tests.size() > 1000)
    throw Error("it has over 32 KiB of names, or over 1000 samples");
  const fs::path wanted = fs::absolute(folder_) / folder_name(message.group, "contest") /
                          folder_name(message.name, "problem");
  fs::path folder = wanted;
  for (int number = 2; taken(folder) && !holds(folder, message); ++number)
    folder = fmt::format("{}-{}", wanted.string(), number);
  const fs::path accepted = folder / "submissions/accepted";
  fs::create_directories(accepted);
  Stored stored{folder, accepted / ("solution" + template_.extension().string())};
  if (!taken(folder / "problem.yaml")) write_file(folder / "problem.yaml", settings);
  if (read_file(folder / "problem.yaml", kMiB) != settings)
    stored.notes.emplace_back("its problem.yaml differs from what was sent now, and was kept");
  stored.new_samples = add_samples(folder, message);
  if (const std::vector<fs::path> own = list_folder(accepted);
      !own.empty() && !taken(stored.solution))
    stored.solution = own[0];
  if (!taken(stored.solution)) write_copy(template_, stored.solution);
  if (message.interactive)
    stored.notes.emplace_back(
        "it is interactive, so its samples are in transcripts/; to judge it, add NAME.in cases and "
        "--interactor");
  if (message.tests.empty())
    stored.notes.emplace_back("it came with no samples; add NAME.in and NAME.ans in data/sample/");
  if (!message.limits.memory_mib)
    stored.notes.emplace_back("it states no memory limit, so 2048 MiB is used");
  if (!message.input_pattern.empty())
    stored.notes.push_back("its input file is named by the pattern " + message.input_pattern +
                           "; set file_io in problem.yaml");
  return stored;
}

}  // namespace judge

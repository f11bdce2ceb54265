#include "tamper/shapes.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

namespace {

// The line for each listed case, with its number, time and memory filled in.
std::string each_listed(const Contents& contents, const std::string& line, int memory_unit = 1) {
  std::string text;
  for (size_t i = 1; i <= contents.listed; ++i)
    text += fmt::format(fmt::runtime(line), i, contents.milliseconds, contents.mib * memory_unit);
  return text;
}

Files kattis(const Contents& contents) {
  return {{"problem.yaml",
           fmt::format("problem_format_version: 2025-09\nlimits: {{time_limit: {}, memory: {}}}\n",
                       contents.milliseconds / 1e3, contents.mib)}};
}

Files legacy(const Contents& contents, const std::string& file, const std::string& before) {
  return {{"problem.yaml", fmt::format("limits: {{memory: {}}}\n", contents.mib)},
          {file, fmt::format("{}{}\n", before, contents.milliseconds / 1e3)}};
}

Files polygon(const Contents& contents) {
  return {
      {"problem.xml",
       fmt::format(
           "<problem><judging><testset><time-limit>{}</time-limit><memory-limit>{}</memory-limit>"
           "<test-count>{}</test-count><input-path-pattern>tests/%02d</input-path-pattern>"
           "<answer-path-pattern>tests/%02d.a</answer-path-pattern></testset></judging></problem>",
           contents.milliseconds, contents.mib << 20, contents.listed)}};
}

std::string hydro(const Contents& contents) {
  return fmt::format("time: {}ms\nmemory: {}m\n", contents.milliseconds, contents.mib);
}

Files cph(const Contents& contents, const std::string& solution) {
  nlohmann::json message{{"timeLimit", contents.milliseconds}, {"memoryLimit", contents.mib}};
  for (const auto& [input, answer] : contents.cases)
    message["tests"].push_back({{"input", input}, {"output", answer}});
  return {{".cph/." + solution + "_0123.prob", message.dump()}};
}

}  // namespace

Files Shape::files(const Contents& contents) const {
  Files all = settings ? settings(contents) : Files{};
  for (size_t i = 0; i < contents.cases.size() && !input.empty(); ++i) {
    all.emplace_back(fmt::format(fmt::runtime(input), i + 1), contents.cases[i].first);
    all.emplace_back(fmt::format(fmt::runtime(answer), i + 1), contents.cases[i].second);
  }
  return all;
}

std::vector<Shape> shapes(const std::string& solution) {
  const std::string stem = fs::path(solution).stem();
  using Given = const Contents&;
  return {
      {"plain", "{}.in", "{}.out"},
      {"online-judge-tools", "test/sample-{}.in", "test/sample-{}.out"},
      {"Notepad", "{}.in.txt", "{}.out.txt"},
      {"AtCoder", "in/{}.txt", "out/{}.txt"},
      {"HackerRank", "input/input0{}.txt", "output/output0{}.txt"},
      {"cf-tool", "in{}.txt", "ans{}.txt"},
      {"competitest", stem + "_input{}.txt", stem + "_output{}.txt"},
      {"CP Editor", stem + "_{}.in", stem + "_{}.ans"},
      {"COCI", "task.in.{}a", "task.out.{}a"},
      {"USACO", "I.{}", "O.{}"},
      {"cph", "", "", [=](Given contents) { return cph(contents, solution); }, "tm"},
      {"Kattis", "data/secret/g{0}/{0}.in", "data/secret/g{0}/{0}.ans", kattis, "tm"},
      {"legacy Kattis", "data/sample/{}.in", "data/sample/{}.ans",
       [](Given contents) { return legacy(contents, ".timelimit", ""); }, "tm"},
      {"DOMjudge", "data/secret/{}.in", "data/secret/{}.ans",
       [](Given contents) { return legacy(contents, "domjudge-problem.ini", "timelimit="); }, "tm"},
      {"Polygon", "tests/0{}", "tests/0{}.a", polygon, "tm"},
      {"Hydro", "input{}.txt", "output{}.txt",
       [](Given contents) {
         return Files{{"config.yaml", hydro(contents)}};
       },
       "tm", true},
      {"Hydro with a list", "a{}.in", "a{}.out",
       [](Given contents) {
         return Files{
             {"config.yaml", "subtasks:\n" + each_listed(contents,
                                                         "- cases: [{{input: a{0}.in, output: "
                                                         "a{0}.out, time: {1}, memory: {2}}}]\n")}};
       },
       "tm", true},
      {"Hydro with subtasks by name", "a{}-1.in", "a{}-1.out",
       [](Given contents) {
         return Files{
             {"config.yaml", "time: 9s\nsubtasks:\n" +
                                 each_listed(contents, "- {{id: {0}, time: {1}, memory: {2}}}\n")}};
       },
       "tm", true},
      {"Hydro's export", "testdata/a{}.in", "testdata/a{}.ans",
       [](Given contents) {
         return Files{{"problem.yaml", "pid: P1\n"}, {"testdata/config.yaml", hydro(contents)}};
       },
       "tm", true},
      {"Luogu", "game{}.in", "game{}.out",
       [](Given contents) {
         return Files{
             {"config.yml",
              each_listed(contents, "game{0}.in: {{timeLimit: {1}, memoryLimit: {2}}}\n", 1024)}};
       },
       "tm", true},
      {"Library Checker", "in/t_0{}.in", "out/t_0{}.out",
       [](Given contents) {
         return Files{{"info.toml", fmt::format("timelimit = {}\n", contents.milliseconds / 1e3)},
                      {"gen/t_01.in", ""}};
       },
       "t"}};
}

#include "support/judging.hpp"

#include <nlohmann/json.hpp>

std::vector<Judging::Entry> Judging::entries(const Result& with_json) {
  std::vector<Entry> list;
  const nlohmann::json report = nlohmann::json::parse(with_json.out);
  for (const auto& entry : report.at("results")) {
    EXPECT_TRUE(entry.at("problem").is_string());
    list.push_back({entry.at("solution"), entry.at("case"), entry.at("verdict"), entry.at("reason"),
                    entry.at("cpu_ms"), entry.at("wall_ms"), entry.at("memory_kib")});
  }
  return list;
}

std::string Judging::verdicts(const Result& with_json) {
  if (with_json.out.empty()) return testing::PrintToString(with_json);
  std::string text;
  for (const Entry& entry : entries(with_json)) text += (text.empty() ? "" : " ") + entry.verdict;
  return text;
}

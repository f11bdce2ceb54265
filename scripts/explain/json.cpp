// The lesson as JSON, and the page that plays it.
#include <nlohmann/json.hpp>

#include "derive.hpp"
#include "exam.hpp"
#include "messages.hpp"
#include "views.hpp"

namespace explain {
namespace {

using Json = nlohmann::ordered_json;

Json glyphs(const Word& word) {
  Json list = Json::array();
  for (const Letter& letter : word) list.push_back(letter.glyph);
  return list;
}

Json alignments(const Trace& search) {
  const char* ends[] = {"mismatch", "match", "text_ends"};
  Json list = Json::array();
  for (const Alignment& each : search.alignments) {
    list.push_back({{"start", each.start},
                    {"known", each.known},
                    {"matched", each.matched},
                    {"end", ends[static_cast<int>(each.end)]},
                    {"entry", each.entry},
                    {"kept", each.kept},
                    {"note", each.note}});
  }
  return list;
}

Json exam_answers(const Lesson& lesson) {
  Json data{{"next", {{"longest_slide", longest_slide("shifted", lesson.pattern)}}},
            {"nextval", {{"longest_slide", longest_slide("nextval", lesson.pattern)}}}};
  if (!lesson.text) return data;
  for (const ExamSearch& search : exam_searches(*lesson.text, lesson.pattern, lesson.all)) {
    data[search.table]["longest_slide_made"] = search.longest_slide;
    Json& list = data[search.table]["mismatches"] = Json::array();
    for (const auto& [i, j, next_i, next_j, slide] : search.mismatches)
      list.push_back(
          {{"i", i}, {"j", j}, {"next_i", next_i}, {"next_j", next_j}, {"slide", slide}});
  }
  return data;
}

Json describe(const Lesson& lesson) {
  Json data{{"pattern", glyphs(lesson.pattern)}};
  for (const Row& row : tables(lesson.pattern)) data["tables"][row.key] = row.entries;
  for (const Method& method : kMethods) {
    if (method.snippet == Snippet::brute_force) continue;
    Json &steps = data["builds"][method.key] = Json::array(), reasons = Json::array();
    for (const BuildStep& step : derivation(method, lesson.pattern))
      steps.push_back({{"table", step.table},
                       {"i", step.i},
                       {"j", step.j},
                       {"equal", step.equal},
                       {"entry", step.entry},
                       {"note", step.note}});
    const Table table = extended_table(method, lesson.pattern);
    for (int i = 0; i < std::ssize(lesson.pattern); ++i)
      reasons.push_back(reason(method, lesson.pattern, table, i));
    data["reasons"][method.key] = reasons;
  }
  if (const auto& checked = lesson.checked)
    data["check"] = {{"fits", checked->fits},
                     {"nearest", checked->nearest.key},
                     {"equally_near", checked->equally_near},
                     {"first_wrong", checked->first_wrong},
                     {"note", checked->note}};
  if (lesson.exam) data["exam"] = exam_answers(lesson);
  if (!lesson.text) return data;
  const Word& text = *lesson.text;
  const std::vector<int> matches = trace(lesson.method, text, lesson.pattern, true).matches;
  data["text"] = glyphs(text);
  data["first_match"] = matches.empty() ? -1 : matches[0];
  data["matches"] = matches;
  for (const Rival& rival : kRivals)
    data["comparisons"][rival.key] =
        trace(rival.method, text, lesson.pattern, lesson.all).comparisons;
  for (const Method& method : kMethods)
    data["traces"][method.key] = alignments(trace(method, text, lesson.pattern, lesson.all));
  return data;
}

}  // namespace

std::string as_json(const Lesson& lesson) { return describe(lesson).dump(-1, ' ', true) + "\n"; }

std::string as_html(const Lesson& lesson, bool fixed) {
  const auto points = [](const Word& word) {
    Json list = Json::array();
    for (const Letter& letter : word) list.push_back(letter.point);
    return list;
  };
  const Json data{{"messages", Json::parse(kMessages)},
                  {"loops",
                   std::map<std::string, std::string>{
#include "loops.inc"
                   }},
                  {"text", points(lesson.text.value_or(Word()))},
                  {"pattern", points(lesson.pattern)},
                  {"convention", lesson.method.key},
                  {"all", lesson.all},
                  {"build", lesson.build},
                  {"exam", lesson.exam},
                  {"lang", language == Language::zh ? "zh"
                           : fixed                  ? "en"
                                                    : ""},
                  {"limits", {{"text", kLongestText}, {"pattern", kLongestPattern}}}};
  // With no '<' in it, nothing in the data can close its element.
  std::string safe;
  for (const char byte : data.dump(-1, ' ', true))
    safe += byte == '<' ? "\\u003c" : std::string(1, byte);
  std::string page =
#include "page.inc"
      ;
  const std::string slot = "\"the start\"";
  return page.replace(page.find(slot), slot.size(), safe);
}

}  // namespace explain

// The lesson as JSON, and the page that plays it.
#include <nlohmann/json.hpp>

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

Json describe(const Lesson& lesson) {
  Json data{{"pattern", glyphs(lesson.pattern)}};
  for (const Row& row : tables(lesson.pattern)) data["tables"][row.key] = row.entries;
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

std::string as_html(const Lesson& lesson) {
  Json data = describe(lesson);
  data["chosen"] = lesson.method.key;
  for (const Row& row : tables(lesson.pattern)) data["labels"][row.key] = row.label;
  for (const Method& method : kMethods)
    data["methods"].push_back(
        {{"key", method.key}, {"label", method.label}, {"base", method.base}});
  for (const Rival& rival : kRivals)
    data["rivals"].push_back({{"key", rival.method.key}, {"label", rival.label}});
  // With no '<' in it, nothing in the data can close its element.
  std::string safe;
  for (const char byte : data.dump(-1, ' ', true))
    safe += byte == '<' ? "\\u003c" : std::string(1, byte);
  std::string page =
#include "page.inc"
      ;
  const std::string slot = "\"the lesson\"";
  return page.replace(page.find(slot), slot.size(), safe);
}

}  // namespace explain

#include "base/remarks.hpp"

#include <algorithm>

#include "base/strings.hpp"

namespace judge {

void Remarks::note(const std::string& text) { add_once(notes, text); }

void Remarks::doubt(const std::string& cause, const std::string& fix) {
  if (std::ranges::count(doubts, Doubt{cause, fix}) == 0) doubts.push_back({cause, fix});
}

void Remarks::doubt_or_note(bool is_doubt, const std::string& cause, const std::string& fix) {
  is_doubt ? doubt(cause, fix) : note(cause);
}

void Remarks::fault(const std::string& text) { add_once(faults, text); }

void Remarks::add(const Remarks& others, const std::string& start) {
  for (const std::string& text : others.notes) note(start + text);
  for (const Doubt& each : others.doubts) doubt(start + each.cause, each.fix);
  for (const std::string& text : others.faults) fault(start + text);
}

void Remarks::edit(const std::function<std::string(const std::string&)>& edited) {
  for (std::string& text : notes) text = edited(text);
  for (Doubt& each : doubts) each = {edited(each.cause), edited(each.fix)};
  for (std::string& text : faults) text = edited(text);
}

Strings Remarks::errors() const {
  Strings texts = faults;
  for (const Doubt& each : doubts) texts.push_back(each.text());
  return texts;
}

std::string Remarks::all_lines() const {
  Strings texts = errors();
  append(texts, notes);
  return join(texts, "\n");
}

}  // namespace judge

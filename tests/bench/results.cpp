#include "results.hpp"

#include <fmt/core.h>

#include <cmath>

namespace {

using Line = std::map<std::string, double>;

std::string figure(double speed) {
  return speed < 0.001 ? "<0.001"
                       : fmt::format("{:.{}f}", speed,
                                     speed < 0.1 ? 3
                                     : speed < 1 ? 2
                                                 : 1);
}

std::pair<double, std::string> best_peer(const Line& line) {
  std::pair<double, std::string> best;
  for (const Searcher& searcher : searchers()) {
    if (searcher.kind == Searcher::peer && line.contains(searcher.name))
      best = std::max(best, {line.at(searcher.name), searcher.name});
  }
  return best;
}

bool report(const std::string& what, double ratio, double target, bool at_least) {
  const bool met = at_least ? ratio >= target : ratio <= target;
  fmt::print("{}  {}: {:.2f} (at {} {})\n", met ? "ok  " : "MISS", what, ratio,
             at_least ? "least" : "most", target);
  return met;
}

}  // namespace

std::string tables(const std::vector<Row>& rows, const Speeds& speeds) {
  std::string text;
  for (const Group group : {Group::headline, Group::shapes, Group::hostile}) {
    std::string head = "| Text, pattern |", rule = "|---|", body;
    std::vector<std::string> columns;
    for (const Searcher& searcher : searchers()) {
      if (group == Group::hostile && searcher.kind != Searcher::ours) continue;
      columns.push_back(searcher.name);
      head += " " + searcher.name + " |";
      rule += "--:|";
    }
    for (const Row& row : rows) {
      if (row.group != group || !speeds.contains(row.name)) continue;
      const Line& line = speeds.at(row.name);
      body += "| " + row.name + " |";
      for (const std::string& column : columns)
        body += " " + (line.contains(column) ? figure(line.at(column)) : "n/a") + " |";
      body += "\n";
    }
    text += fmt::format("{}\n{}\n{}\n", head, rule, body);
  }
  return text;
}

std::string chart(const std::vector<Row>& rows, const Speeds& speeds) {
  // A logarithmic axis has no zero to grow bars from, so each speed is a dot.
  const auto x_of = [](double speed) {
    return 240 + 125 * (std::log10(std::max(speed, 0.01)) + 2);
  };
  const char* colours[] = {"#0b6bcb", "#c2570c", "#59636e"};
  const char* labels[] = {"fast_count", "the best peer", "textbook KMP"};
  std::string svg =
      R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 820 400" font-family="sans-serif" font-size="13">)"
      "\n<rect width=\"820\" height=\"400\" fill=\"#fff\"/>\n";
  const auto dot = [&](double x, int y, int series, const std::string& label, int dx, int dy) {
    svg += fmt::format(
        R"(<circle cx="{0:.0f}" cy="{1}" r="5" fill="{2}"/><text x="{3:.0f}" y="{4}" fill="{2}" text-anchor="{5}">{6}</text>)"
        "\n",
        x, y, colours[series], x + dx, y + dy, dx ? "start" : "middle", label);
  };
  for (const double tick : {0.01, 0.1, 1.0, 10.0, 100.0}) {
    svg += fmt::format(
        R"(<path d="M{0:.0f} 40V372" stroke="#d8dee4"/><text x="{0:.0f}" y="390" text-anchor="middle">{1} GB/s</text>)"
        "\n",
        x_of(tick), tick);
  }
  for (int series = 0; series < 3; ++series)
    dot(245 + 150 * series, 20, series, labels[series], 10, 4);
  int y = 65;
  for (const Row& row : rows) {
    if (row.group != Group::headline) continue;
    const Line& line = speeds.at(row.name);
    svg += fmt::format(
        R"(<text x="225" y="{}" text-anchor="end">{}</text><path d="M240 {}H790" stroke="#eef1f4"/>)"
        "\n",
        y + 4, row.name, y);
    dot(x_of(line.at("textbook KMP")), y, 2, "", 0, 0);
    dot(x_of(best_peer(line).first), y, 1, best_peer(line).second, 0, -9);
    dot(x_of(line.at("fast_count")), y, 0, figure(line.at("fast_count")), 10, 4);
    y += 41;
  }
  return svg + "</svg>\n";
}

bool check_targets(const std::vector<Row>& rows, const Speeds& speeds) {
  bool met = true;
  int headlines = 0;
  double log_sum = 0;
  std::pair<double, std::string> worst;
  for (const Row& row : rows) {
    const Line& line = speeds.at(row.name);
    const double fast = line.at("fast_count");
    if (row.text.size() >= 1024)
      worst = std::max(worst,
                       {line.at("find_all") / std::min(fast, line.at("fast_find_all")), row.name});
    if (row.group != Group::headline) continue;
    met &= report(row.name + ", speed over " + best_peer(line).second, fast / best_peer(line).first,
                  1, true);
    if (++headlines <= 3)
      met &=
          report(row.name + ", speed over textbook KMP", fast / line.at("textbook KMP"), 25, true);
    log_sum += std::log(line.at("find_all") / line.at("glued KMP"));
  }
  met &= report("time over find_all at worst (" + worst.second + ")", worst.first, 1.25, false);
  met &= report("find_all's speed over glued KMP, geometric mean", std::exp(log_sum / headlines),
                1.3, true);
  return met;
}

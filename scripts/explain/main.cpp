#include <sys/ioctl.h>
#include <unistd.h>

#include <CLI/CLI.hpp>
#include <cstring>
#include <filesystem>
#include <fstream>

#include "base/version.hpp"
#include "exam.hpp"
#include "messages.hpp"
#include "views.hpp"

namespace {

using namespace explain;

Screen screen(bool full) {
  const auto setting = [](const char* name) {
    return std::string(std::getenv(name) ? std::getenv(name) : "");
  };
  winsize size{};
  const bool terminal = ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0;
  return {size.ws_col > 0 ? size.ws_col : 80,
          terminal && setting("NO_COLOR").empty() && setting("TERM") != "dumb", full};
}

// Before the options are read, since their help and errors are in that language too.
std::optional<Language> chosen_language(int argc, char** argv) {
  std::optional<Language> chosen;
  for (int i = 1; i < argc; ++i) {
    const std::string word =
        argv[i] +
        (i + 1 < argc && argv[i] == std::string("--lang") ? std::string("=") + argv[i + 1] : "");
    if (word == "--lang=zh" || word == "--lang=en")
      chosen = word.ends_with("zh") ? Language::zh : Language::en;
  }
  return chosen;
}

// Returns what there is to say about any quotation marks around the word.
std::string unquote(Word& word, const char* what, bool exam) {
  if (!in_quotes(word)) return "";
  if (exam) word = Word(word.begin() + 1, word.end() - 1);
  return say(exam ? "quotes_dropped" : "quotes_kept", say(what)) + "\n";
}

// The conventions that a table is checked against.
std::vector<Method> candidates(const Lesson& lesson, bool chosen) {
  if (chosen && lesson.method.snippet != Snippet::brute_force) return {lesson.method};
  std::vector all(std::begin(kMethods), std::end(kMethods) - 1);
  all.insert(all.end(), {kShiftedFromZero, kNextvalMinusOne});
  return lesson.exam ? kExamMethods : all;
}

// The convention whose search and derivation are shown for a table that was checked.
const Method& shown_for(const Method& checked) {
  return *std::ranges::find_if(kMethods, [&](const Method& each) {
    return each.snippet == checked.snippet && each.base == checked.base;
  });
}

// Nothing is replaced but an empty file or an earlier page, which any release starts in this way.
void write_page(const std::string& file, const std::string& page) {
  const std::string start = page.substr(0, page.find("<title"));
  if (std::error_code absent; std::filesystem::is_regular_file(file, absent)) {
    std::string found(start.size(), '\0');
    found.resize(std::ifstream(file).read(found.data(), std::ssize(found)).gcount());
    if (!std::filesystem::is_empty(file) && found != start)
      throw std::runtime_error(say("not_a_page", file));
  }
  if (!(std::ofstream(file) << page << std::flush))
    throw std::runtime_error(say("cannot_write", file, std::strerror(errno)));
}

int run(int argc, char** argv) {
  const std::optional<Language> chosen = chosen_language(argc, argv);
  language = chosen.value_or(language_of_locale());
  std::map<std::string, Method> methods;
  for (const Method& method : kMethods)
    methods.emplace(CLI::detail::find_and_replace(method.key, "_", "-"), method);
  std::string pattern, text, convention = "prefix", html, table, lang;
  bool json = false, full = false;
  Lesson lesson;
  CLI::App app(say("help"), "kmp-explain");
  app.set_version_flag("--version", std::string("kmp-explain ") + kVersion, say("help_version"));
  app.add_option("--pattern", pattern, say("help_word", kLongestPattern))->required();
  const auto* has_text = app.add_option("--text", text, say("help_word", kLongestText));
  const auto* has_table = app.add_option("--check", table, say("help_check"))->type_name("TABLE");
  const auto* has_convention = app.add_option("--convention", convention, say("help_convention"))
                                   ->check(CLI::IsMember(methods));
  app.add_flag("--exam", lesson.exam, say("help_exam"));
  app.add_flag("--all", lesson.all, say("help_all"));
  app.add_flag("--build", lesson.build, say("help_build"));
  app.add_flag("--full", full, say("help_full"));
  app.add_flag("--json", json, say("help_json"));
  app.add_option("--html", html, say("help_html"))->type_name("FILE");
  app.add_option("--lang", lang, say("help_lang"))->check(CLI::IsMember({"en", "zh"}));
  app.allow_extras();  // the rest of a table that was typed without quotes
  try {
    app.parse(argc, argv);
    for (const std::string& word : app.remaining()) {
      if (!*has_table || word.starts_with("--")) throw CLI::ExtrasError({word});
      table += " " + word;
    }
  } catch (const CLI::Success& help_or_version) {
    return app.exit(help_or_version);
  } catch (const CLI::ParseError& error) {
    throw std::runtime_error(say("see_help", error.what()));
  }
  lesson.pattern = decode(pattern, say("pattern"), kLongestPattern);
  if (*has_text) lesson.text = decode(text, say("text"), kLongestText);
  std::string notes = unquote(lesson.pattern, "pattern", lesson.exam);
  if (lesson.text) notes += unquote(*lesson.text, "text", lesson.exam);
  (json ? std::cerr : std::cout) << notes;
  lesson.method = methods.at(lesson.exam && !*has_convention ? "textbook-nextval" : convention);
  if (lesson.exam && (lesson.method.looks_back() || lesson.method.snippet == Snippet::brute_force))
    throw std::runtime_error(say("exam_convention"));
  if (!html.empty()) write_page(html, as_html(lesson, chosen.has_value()));

  if (json)
    language = chosen.value_or(Language::en);  // a program's input does not follow the locale
  if (*has_table)
    lesson.checked = check_table(table, lesson.pattern,
                                 candidates(lesson, has_convention->count() > 0), lesson.exam);
  if (lesson.checked && !*has_convention) lesson.method = shown_for(lesson.checked->nearest);
  std::cout << (json ? as_json(lesson)
                : html.empty() || lesson.checked
                    ? as_text(lesson, screen(full))
                    : say("wrote", std::filesystem::absolute(html).string()) + "\n");
  return lesson.checked && lesson.checked->fits.empty() ? 1 : 0;
}

}  // namespace

int main(int argc, char** argv) {
  try {
    return run(argc, argv);
  } catch (const std::exception& error) {
    std::cerr << "kmp-explain: " << error.what() << '\n';
    return 2;
  }
}

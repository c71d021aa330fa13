#include "app/cli/class_options.hpp"

#include <iostream>

#include "app/cli/input.hpp"
#include "app/platform/files.hpp"
#include "core/formats/decode.hpp"
#include "core/formats/text/reader.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab::cli {
namespace {

Option points_option(const std::string& name, std::string help, std::optional<Rational>& target) {
  return {name, "X", std::move(help), [&target, name](const std::string& value) {
            target = reading(name, value, [&] { return read_number(value); });
            if (target->sign() < 0) throw UsageError(name + " takes a number that is not negative");
          }};
}

}  // namespace

std::vector<Option> SchemeOptions::options() {
  return {points_option("--points", "For faultless work; 10 unless given", full),
          points_option("--per-mistake", "Taken off for each mistake; a tenth unless given", per_mistake),
          points_option("--per-hint", "Taken off for each hint; a twentieth unless given", per_hint),
          points_option("--at-least", "For any finished work; half unless given", least)};
}

Scheme SchemeOptions::applied_to(Scheme scheme) const {
  if (full && full->is_zero()) throw UsageError("--points takes a number above 0");
  if (full) scheme = scheme.out_of(*full);
  scheme = {scheme.full, per_mistake.value_or(scheme.per_mistake), per_hint.value_or(scheme.per_hint),
            least.value_or(scheme.least)};
  if (scheme.least > scheme.full) throw UsageError("--at-least is more than --points");
  return scheme;
}

std::vector<Option> QuestionOptions::options() {
  return {
      list_option("--ask", "KIND,..", "The questions, in order: " + joined(spellings<Ask>(), ", "), kinds),
      list_option("--story", "TEXT", "For model: what the problem is a model of", given[Ask::model]),
      list_option("--point", "VALUES", "For slackness: the point to be tested", given[Ask::slackness]),
      list_option("--new-column", "COST:COLUMN", "For prices: the column to be priced", given[Ask::prices]),
      list_option("--ranges-of", "NAME,..",
                  "For ranges: rows for their right sides, and variables for their costs",
                  given[Ask::ranges]),
      list_option("--change", "CHANGE", "For reoptimise: ROW=VALUE, VARIABLE=COST, or a new row",
                  given[Ask::reoptimise]),
      list_option("--at-basis", "X,Y,..", "For matrix: the basis that the step starts from",
                  given[Ask::matrix])};
}

std::vector<Posed> QuestionOptions::questions() const {
  std::vector<Posed> posed;
  auto unused = given;
  for (const std::string& word : kinds.empty() ? kinds : split(joined(kinds, ","), ',')) {
    const auto kind = spelled<Ask>(word);
    if (!kind)
      throw UsageError("--ask takes some of " + joined(spellings<Ask>(), ", ") + "; not " + in_quotes(word));
    auto& choices = unused[*kind];
    posed.push_back({*kind, choices.empty() ? "" : choices.front()});
    if (!choices.empty()) choices.erase(choices.begin());
    if (!is_valid_utf8(posed.back().given)) throw UsageError("the options of a question take text in UTF-8");
  }
  for (const auto& left : unused) {
    if (!left.second.empty())
      throw UsageError(in_quotes(left.second.front()) + " has no question: add " + spell(left.first) +
                       " to --ask");
  }
  return posed;
}

RosterFile::RosterFile(std::string path, const RosterColumns& columns)
    : name(std::move(path)), bytes(name == "-" ? read_standard_input() : read_file(name)) {
  try {
    Decoded decoded = decode_roster(bytes);
    text = std::move(decoded.text);
    roster = read_roster(text, columns);
    append(decoded.notes, roster->notes);
    decoded.notes.push_back({Severity::note, {}, roster->understood, {}});
    for (const Diagnostic& note : decoded.notes) std::cerr << describe(note, name, text);
  } catch (const InputError& error) {
    throw ReportedError(describe(error.diagnostic, name, text));
  }
}

std::vector<Option> column_options(RosterColumns& columns) {
  return {text_option("--seed-column", "NAME", "The roster's column of seeds: its head, or its number",
                      columns.seed),
          text_option("--name-column", "NAME", "The roster's column of names", columns.name)};
}

}  // namespace pivotlab::cli

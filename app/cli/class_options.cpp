#include "app/cli/class_options.hpp"

#include <iostream>

#include "app/cli/input.hpp"
#include "app/platform/files.hpp"
#include "core/formats/decode.hpp"
#include "core/formats/text/reader.hpp"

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

#include "app/cli/input.hpp"

#include <iostream>

#include <utility>
#include "app/platform/files.hpp"
#include "core/formats/builder.hpp"
#include "core/formats/detect.hpp"
#include "core/formats/text/reader.hpp"
#include "core/storage/link.hpp"
#include "core/support/unicode.hpp"
#include "core/teach/multipliers.hpp"
#include "core/teach/typed_multipliers.hpp"
#include "core/writers/plain.hpp"

namespace pivotlab::cli {

std::vector<Option> Input::options(const std::string& what) {
  Option positional = text_option("FILE", "FILE", what + "; - for standard input", file);
  positional.required = true;
  return {positional, choice_option("--from", "Its format, if not to be told from its content", format)};
}

Opened Input::open(const std::optional<Settings>& settings) const {
  const std::string& name = file.value();
  Opened opened = open_bytes(name == "-"             ? read_standard_input()
                             : looks_like_link(name) ? name
                                                     : read_file(name),
                             settings, {format, formats_of_file_name(name)});
  if (heeds_integers) drop_relaxation_warning(opened.diagnostics);
  std::string report;
  for (const Diagnostic& diagnostic : opened.diagnostics)
    report += describe(diagnostic, shown_name(), opened.text);
  if (!opened.worksheet && !opened.problem) throw ReportedError(report);
  std::cerr << report;
  return opened;
}

Problem Input::problem() const {
  Opened opened = open(std::nullopt);
  if (opened.problem) return std::move(*opened.problem);
  Worksheet& work = opened.worksheet.value();
  leave_search(work);
  return work.state().form->problem();
}

void Input::leave_search(Worksheet& work) const {
  const StepId relaxed = work.history.before_search(work.current);
  if (std::exchange(work.current, relaxed) != relaxed)
    note(heeds_integers ? "the rows of branches and cuts are left out"
                        : "this is about the linear relaxation, without the rows of branches and cuts");
}

Names Input::current_names(std::optional<Style> style) const {
  Worksheet work = open().worksheet.value();
  work.current = work.history.before_search(work.current);
  if (style) work.settings.notation.change_style(*style);
  return work.names();
}

void Input::note_notation(std::string_view typed, const Names& names) const {
  if (!names_dual_dictionary(typed, names)) return;
  note(std::string("the names are read in the ") + spell(names.notation().style) +
           " notation; --notation chooses another. " + plain_text(bridge_sentence(names)),
       Severity::warning);
}

void Input::note(const std::string& message, Severity severity) const {
  std::cerr << describe({severity, {}, message, {}}, shown_name(), "");
}

Variable variable_named(const std::string& name, const Worksheet& worksheet, const std::string& option) {
  const State state = worksheet.state();
  const Names names = worksheet.names();
  for (const Names& table : {names, Names(state.form, {})}) {
    for (const std::string& spelling : {name, normalised_name(name)}) {
      if (const auto variable = table.find(spelling)) return *variable;
    }
  }
  // A variable that the standard form has replaced goes by its own name too.
  if (const auto j = state.form->problem().find_variable(normalised_name(name))) {
    const Substitution& halves = state.form->substitutions()[*j];
    const Dictionary& d = state.dictionary;
    const auto column = halves.second ? d.column_of(*halves.second) : std::nullopt;
    const bool means_second =
        halves.second && !d.row_of(halves.first) && (!column || d.cost(*column).sign() > 0);
    return means_second ? *halves.second : halves.first;
  }
  std::vector<Variable> present = state.dictionary.basic();
  append(present, state.dictionary.nonbasic());
  std::sort(present.begin(), present.end());
  std::vector<std::string> known;
  known.reserve(present.size());
  for (const Variable variable : present) known.push_back(names.spelling(variable));
  throw UsageError(option + ": there is no variable " + in_quotes(name) + "; the dictionary has " +
                   name_list(known, 20));
}

}  // namespace pivotlab::cli

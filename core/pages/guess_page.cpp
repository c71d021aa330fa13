#include "core/document/problem_grid.hpp"
#include "core/formats/text/reader.hpp"
#include "core/pages/parts.hpp"
#include "core/support/unicode.hpp"
#include "core/teach/duality_report.hpp"
#include "core/teach/sentences/duality.hpp"
#include "core/teach/sentences/pages.hpp"
#include "core/teach/typed_multipliers.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;

Document judge_guess(const Situation& at) {
  const Names names = at.names();
  const std::string x_text = at.input("guess x");
  const std::string y_text = at.input("guess y");
  if (trimmed(x_text).empty()) return {Paragraph{say<s::type_a_point>(), Mark::muted}};
  std::string field = "x";
  try {
    const Vector x = read_values(x_text, at.problem().variable_names());
    field = names.multiplier_letter();
    Document document = explain_guess(
        names, x, trimmed(y_text).empty() ? std::nullopt : std::optional(read_multipliers(y_text, names)));
    document.insert(document.begin(), Paragraph{say<s::guess_question>(point_text(at.problem(), x))});
    return document;
  } catch (const InputError& error) {
    return {Paragraph{not_taken(letter(field), error), Mark::trouble}};
  }
}

Page make_guess(const Situation& at) {
  const auto field = [&](const char* name, const std::string& shown, const std::vector<std::string>& names) {
    return Control{Zone::inputs, name, letter(shown) + words(" ="),
                   for_numbers({at.input(name), TextField::Keeps::input, 24, name_list(names)})};
  };
  Page page;
  page.awaits_input = trimmed(at.input("guess x")).empty();
  page.document = judge_guess(at);
  page.controls = {field("guess x", "x", at.problem().variable_names()),
                   field("guess y", at.names().multiplier_letter(), at.problem().row_names())};
  return page;
}

}  // namespace

const PageKind guess_page{"guess", Tab::duality, s::check_a_guess, make_guess};

}  // namespace pivotlab

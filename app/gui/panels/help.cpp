#include "core/teach/sentences/help.hpp"
#include "app/gui/panels/dialogs.hpp"

namespace pivotlab::gui {
namespace {

/// In two columns, or where those would not fit, as a paragraph each.
template <class Entries>
Document defined(const Entries& entries, bool is_narrow) {
  if (is_narrow)
    return mapped(entries, [](const auto& entry) {
      return Block(Paragraph{say<s::titled>(words(entry.first), words(entry.second))});
    });
  const auto rows = mapped(entries, [](const auto& entry) {
    return std::vector<Cell>{{words(entry.first), Mark::entering}, words(entry.second)};
  });
  return {display(Grid::of({{Align::left}, {Align::left}}, rows))};
}

}  // namespace

Document help_document(bool is_narrow) {
  Document document{Paragraph{say<s::how_to_pivot>()}, Heading{say<s::keys_heading>()}};
  append(document, defined(s::keys, is_narrow));
  document.push_back(Heading{say<s::words_heading>()});
  append(document, defined(s::glossary, is_narrow));
  return document;
}

}  // namespace pivotlab::gui

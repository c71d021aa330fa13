#include "core/pages/integer_parts.hpp"
#include "core/pages/pages.hpp"
#include "core/pages/parts.hpp"
#include "core/teach/explain_cut.hpp"
#include "core/teach/explain_search.hpp"
#include "core/teach/sentences/integers.hpp"
#include "core/teach/tree_figure.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;

Page page_without_integers() {
  Page page;
  page.document = {Paragraph{say<s::no_integers>()}};
  page.awaits_input = true;
  return page;
}

Effects open_node(const Situation& at, const SearchNode& node) {
  return {action::GoTo{node.last.value()}, action::ShowView{at.work.views.of(steps_page.name)}};
}

Page make_tree(const Situation& at) {
  if (!at.problem().has_integers()) return page_without_integers();
  const SearchTree& tree = search_at(at).tree;
  const Text objective = at.names().objective();
  Chart chart = tree_chart(tree, tree, objective,
                           at.stands_alone ? std::nullopt : node_of(tree, at.work.history, at.step));
  chart.on_click = [tree, objective, steps = mapped(tree.nodes, [&](const SearchNode& node) {
                                       return open_node(at, node);
                                     })](Point size, Point place) {
    const auto k = TreeFigure(tree, objective, size).node_at(place);
    return k ? steps[*k] : Effects();
  };
  chart.size_on_paper = TreeFigure::size_for(tree, objective, 34);
  Page page;
  page.title = say<s::tree_title>();
  page.lead = Page::Lead::exhibits;
  page.exhibits = {std::move(chart)};

  if (auto picture = search_picture(at, tree)) page.exhibits.emplace_back(std::move(*picture));
  append_blocks(page.document, explain_search(tree.problem, search_at(at).result, at.names()));
  Grid table = node_table(tree);
  table.cell = [plain = table.cell](std::size_t i, std::size_t j) {
    Cell cell = plain(i, j);
    if (i > 0) cell.link = i - 1;
    return cell;
  };
  for (const auto k : up_to(table.row_count - 1))
    page.controls.push_back({Zone::links, "node " + std::to_string(k + 1), node_title(tree, k),
                             Button{open_node(at, tree.nodes[k])}});
  page.document.push_back(display(table));
  if (tree.nodes.size() > most_listed_nodes)
    page.document.push_back(
        Paragraph{say<s::more_nodes>(count(tree.nodes.size() - most_listed_nodes)), Mark::muted});
  add_search_controls(at, page);
  if (!at.stands_alone) page.prompt = {Paragraph{say<s::click_a_node>(), Mark::muted}};
  add_search_rules(at, page);
  page.beats = [at] { return search_beats(at); };
  return page;
}

Page make_cuts(const Situation& at) {
  if (!at.problem().has_integers()) return page_without_integers();
  const History& history = at.work.history;
  const SearchTree& tree = search_at(at).tree;
  Page page;
  const auto path = rows_on_path(history, at.step).nodes;
  const auto last =
      std::find_if(path.rbegin(), path.rend(), [](const SearchNode& node) { return node.cut != nullptr; });
  if (last == path.rend()) {
    page.document = {Paragraph{say<s::no_cuts_yet>()}};
    page.awaits_input = true;
  } else {
    const Step& step = history[last->first.value()];
    page.document = explain_cut(history.state(step.parent.value()), std::get<Cut>(step.move.value()),
                                Names(step.form, at.work.settings.notation));
  }
  page.document.push_back(Paragraph{promise_of_cuts(tree.problem), Mark::muted});
  if (auto picture = search_picture(at, tree)) page.exhibits = {std::move(*picture)};
  add_search_controls(at, page);
  page.prompt.clear();
  return page;
}

}  // namespace

const PageKind tree_page{"tree", Tab::integers, s::tree_label, make_tree};
const PageKind cuts_page{"cut", Tab::integers, s::cut_heading, make_cuts};

}  // namespace pivotlab

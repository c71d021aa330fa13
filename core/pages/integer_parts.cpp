#include "core/pages/integer_parts.hpp"

#include "core/pages/parts.hpp"
#include "core/simplex/cuts.hpp"
#include "core/teach/explain_cut.hpp"
#include "core/teach/explain_search.hpp"
#include "core/teach/phrases.hpp"
#include "core/teach/sentences/integers.hpp"
#include "core/teach/sentences/pages.hpp"
#include "core/teach/tree_figure.hpp"
#include "core/writers/plain.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;

template <class Value, std::size_t Size>
Control search_option(const Situation& at, const char* name, Value SearchRule::*field,
                      const std::array<Sentence, Size>& labels) {
  const auto selected = static_cast<std::size_t>(at.work.settings.search.*field);
  Options options{{}, selected};
  for (const auto k : up_to(Size)) {
    Settings settings = at.work.settings;
    settings.search.*field = static_cast<Value>(k);
    options.options.push_back({std::string(labels.at(k)), {action::SetSettings{settings}}});
  }
  return {Zone::answer, name, words(labels.at(selected)), options};
}

/// The branches or the cuts of this step, each with its name.
std::vector<std::pair<Text, Move>> ways_on(const Situation& at, const SearchNode& node) {
  std::vector<std::pair<Text, Move>> ways;
  const Names names = at.names();
  if (at.work.settings.search.method == IntegerMethod::branch) {
    for (const std::size_t j : at.problem().fractional_at(node.point()))
      ways.emplace_back(names.stated_variable(j), Branch{j});
    return ways;
  }
  for (const Cut& cut : possible_cuts(at.state()))
    ways.emplace_back(cut.source ? cut_source_text(cut, names) : names.objective(), cut);
  return ways;
}

Paragraph standing_of_search(const Situation& at) {
  const Search& search = search_at(at);
  return explain_search(search.tree.problem, search.result, at.names()).front();
}

}  // namespace

const Search& search_at(const Situation& at) {
  const History& history = at.work.history;
  return at.memo->get(std::tuple(at.form(), at.step, history[at.step].basis_key, history.size()), [&] {
    SearchTree tree =
        at.memo->get(history[History::root].form, [] { return TreeReader(); }).tree_of(history, at.step);
    SearchResult result = tree.result();
    return Search{std::move(tree), std::move(result)};
  });
}

bool search_goes_on(const Situation& at) {
  return at.problem().has_integers() && (at.is_running || search_at(at).result.status == Status::unfinished);
}

std::optional<RegionPicture> search_picture(const Situation& at, const SearchTree& tree) {
  if (Region(*at.form()).axes.size() != 2) return std::nullopt;
  RegionPicture picture = region_picture(at);
  picture.scene.neighbours.clear();
  picture.scene.show_search(tree);
  return picture;
}

Chart tree_chart(const SearchTree& whole, const SearchTree& shown, const Text& objective,
                 std::optional<std::size_t> marked) {
  return {[=](Point size) { return TreeFigure(whole, objective, size).draw(shown, marked); }, true};
}

void add_search_controls(const Situation& at, Page& page) {
  const SearchTree& tree = search_at(at).tree;
  constexpr std::size_t most_buttons = 8;
  const auto k = node_of(tree, at.work.history, at.step);
  if (at.stands_alone) return;
  // It is there at every step, so that the dictionaries keep their room.
  page.controls.push_back(search_option(at, "integer method", &SearchRule::method, s::integer_methods));
  if (!k || at.status() == Status::unfinished || at.is_running) return;
  const SearchRule& rule = at.work.settings.search;
  const bool branches = rule.method == IntegerMethod::branch;
  const SearchNode& node = tree.nodes[*k];
  const bool is_fractional = at.status() != Status::infeasible && node.verdict &&
                             !is<Infeasible>(*node.verdict) &&
                             !tree.problem.fractional_at(node.point()).empty() &&
                             tree.fate(*k) != Fate::no_better && !tree.is_unbounded();
  const auto ways = is_fractional ? ways_on(at, node) : std::vector<std::pair<Text, Move>>();
  const bool is_finished = search_at(at).result.status != Status::unfinished;
  const auto next = tree.next_open(rule.order);
  const std::size_t most = most_recorded_nodes(tree.problem);
  const Text names = either(mapped(ways, [](const auto& way) { return way.first; }));
  if (next && !move_in_node(at.work.history, tree, *next, rule, most)) {
    page.prompt = {Paragraph{branches || tree.problem.is_pure()
                                 ? say<s::search_limit>(count(most), count(most_added_rows))
                                 : promise_of_cuts(tree.problem),
                             Mark::trouble}};
  } else if (!ways.empty() && !is_finished) {
    page.prompt = {Paragraph{branches ? say<s::click_to_branch>(names) : say<s::click_to_cut>(names)}};
  } else if (!is_finished) {
    page.prompt = {Paragraph{say<s::go_to_next_node>()}};
  } else {
    page.prompt = {standing_of_search(at)};
  }

  if (!ways.empty())
    page.controls.push_back(caption_control(Zone::answer, words(branches ? s::branch_on : s::cut_from)));
  for (const auto way : up_to(std::min(ways.size(), most_buttons)))
    page.controls.push_back({Zone::answer, "take " + plain_text(ways[way].first), ways[way].first,
                             Button{{action::Take{ways[way].second}}}});
}

void add_search_rules(const Situation& at, Page& page) {
  if (at.work.settings.search.method != IntegerMethod::branch) return;
  for (Control control : {search_option(at, "node order", &SearchRule::order, s::node_orders),
                          search_option(at, "branch on", &SearchRule::variable, s::branching_rules)}) {
    control.zone = Zone::head;
    page.controls.push_back(std::move(control));
  }
}

std::optional<Text> node_outcome(const Situation& at) {
  if (!at.problem().has_integers()) return std::nullopt;
  const SearchTree& tree = search_at(at).tree;
  const auto k = node_of(tree, at.work.history, at.step);
  return k && tree.nodes[*k].last == at.step ? std::optional(explain_node(tree, *k, at.names()))
                                             : std::nullopt;
}

void add_node_account(const Situation& at, Page& page) {
  const SearchTree& tree = search_at(at).tree;
  add_search_controls(at, page);
  if (at.is_running) {
    page.prompt = {Paragraph{
        sentences({say<s::search_running>(count(tree.nodes.size())), standing_of_search(at).text})}};
    return;
  }
  const auto k = node_of(tree, at.work.history, at.step);
  if (!k) return;
  if (tree.nodes.size() > 1) page.title = say<s::titled>(say<s::node_heading>(count(*k + 1)), page.title);
  const Step& step = at.work.history[at.step];
  if (step.move && is<Cut>(*step.move)) {
    page.lead = Page::Lead::document;
    append(page.document,
           explain_cut(at.work.history.state(step.parent.value()), std::get<Cut>(*step.move), at.names()));
  }
  if (at.status() != Status::unfinished) page.status = fate_of(tree, *k);
  // A run may be stopped at any step, so each says how far the search has got.
  if (tree.nodes.size() > 1 && search_at(at).result.status == Status::unfinished)
    page.prompt.push_back(Paragraph{standing_of_search(at).text, Mark::muted});
}

}  // namespace pivotlab

#include "core/pages/integer_parts.hpp"
#include "core/pages/parts.hpp"
#include "core/teach/explain_cut.hpp"
#include "core/teach/explain_search.hpp"
#include "core/teach/phrases.hpp"
#include "core/teach/sentences/integers.hpp"
#include "core/teach/tree_figure.hpp"

namespace pivotlab {
namespace {

constexpr std::size_t most_lectured_nodes = 31;
constexpr float widest_shared_tree = 25;  ///< In ems.

/// Tells one search, on a copy of the worksheet in which the rule has gone on.
class SearchLecture {
 public:
  explicit SearchLecture(const Situation& at) : work_(at.work), showing_(at.showing) {
    const Settings& settings = work_.settings;
    const StepId end =
        run_search(work_.history, at.step, settings.strategy, settings.search, most_lectured_nodes);
    whole_ = TreeReader().tree_of(work_.history, end);
    shown_ = whole_.beginning(std::min(whole_.nodes.size(), most_lectured_nodes));
  }

  std::vector<Beat> tell() {
    namespace s = sentence;
    for (const auto k : up_to(shown_.nodes.size())) {
      if (k > 0) tell_steps(k);
      const SearchTree so_far = shown_.beginning(k + 1);
      add_tree(node_title(so_far, k), so_far, k, explain_node(so_far, k, situation(k).names()));
    }
    auto result = explain_search(whole_.problem, whole_.result(), situation(0).names());
    if (whole_.nodes.size() > shown_.nodes.size())
      result.insert(result.begin(), {say<s::lecture_is_cut_short>(count(shown_.nodes.size()))});
    for (const Paragraph& paragraph : result)
      add_tree(say<s::integer_result_heading>(), shown_, shown_.incumbent.value_or(0), paragraph.text);
    return std::move(beats_);
  }

 private:
  Situation situation(std::size_t k) const {
    return {work_, {}, whole_.nodes[k].last.value(), true, showing_};
  }

  void add_tree(const Text& title, const SearchTree& so_far, std::size_t k, const Text& said) {
    const Text objective = situation(0).names().objective();
    beats_.push_back({title, {tree_chart(shown_, so_far, objective, k)}, said, true});
    auto picture = search_picture(situation(k), so_far);
    if (!picture) return;
    picture->box = region_picture(situation(0)).box;
    // A wide tree needs the whole screen to be read from the back of the room.
    if (TreeFigure(shown_, objective, {1, 1}).natural_width() > widest_shared_tree)
      beats_.push_back({title, {}, said, true});
    beats_.back().exhibits.emplace_back(std::move(*picture));
  }

  /// How the node's row comes about, and then its pivots.
  void tell_steps(std::size_t k) {
    const SearchNode& node = shown_.nodes[k];
    const std::size_t parent = node.parent.value();
    const History& history = work_.history;
    const Text title = node_title(shown_, k);
    const Move& move = history[node.first.value()].move.value();
    const Situation last = situation(k);
    if (const auto* cut = std::get_if<Cut>(&move)) {
      beats_.push_back({node_title(shown_, parent),
                        {dictionaries(situation(parent), {})},
                        say<sentence::lecture_cut>(cut_source_text(*cut, situation(parent).names())),
                        true});
      append(beats_, beats_in_turn(say<sentence::cut_heading>(), {},
                                   explain_cut(situation(parent).state(), *cut, last.names()),
                                   work_.settings.notation.numbers));
    } else if (shown_.nodes[parent].children.front() == k) {
      const std::size_t j = std::get<Branch>(move).variable;
      add_tree(node_title(shown_, parent), shown_.beginning(k), parent,
               say<sentence::lecture_branch>(count(parent + 1), last.names().stated_variable(j),
                                             shown_.nodes[parent].point()[j]));
    }
    const auto path = history.path_to(last.step);
    for (std::size_t depth = history[node.first.value()].depth; depth < path.size(); ++depth) {
      auto next = depth + 1 < path.size() ? history[path[depth + 1]].move : std::nullopt;
      const Situation there{work_, {}, path[depth], true, showing_, {}, [next] { return next; }};
      const auto guided = pivot_beats(there);
      // The pivots are known by now, so each shows only where it starts and what is chosen.
      beats_.push_back({title, {dictionaries(there, guided.front().emphasis)}, guided.front().text, true});
      if (guided.size() > 1)
        beats_.push_back({title, {dictionaries(there, guided.back().emphasis)}, guided.back().text});
    }
  }

  Worksheet work_;
  Showing showing_;
  SearchTree whole_;
  SearchTree shown_;
  std::vector<Beat> beats_;
};

}  // namespace

std::vector<Beat> search_beats(const Situation& at) {
  const auto key = std::tuple(at.form(), at.step, at.work.history.size(), at.work.settings, at.showing);
  return at.memo->get(key, [&] { return SearchLecture(at).tell(); });
}

}  // namespace pivotlab

#include "app/cli/searching.hpp"

#include <csignal>
#include "app/cli/progress.hpp"
#include "core/analysis/quick_search.hpp"
#include "core/analysis/search.hpp"
#include "core/simplex/cuts.hpp"
#include "core/support/formatted.hpp"
#include "core/teach/explain_search.hpp"
#include "core/writers/plain.hpp"

namespace pivotlab::cli {
namespace {

volatile std::sig_atomic_t is_interrupted = 0;

extern "C" void stop_search(int /*number*/) { is_interrupted = 1; }

/// While it lasts, Ctrl+C ends the search and not the program.
class Interruptible {
 public:
  Interruptible() : before_(std::signal(SIGINT, stop_search)) {}
  Interruptible(const Interruptible&) = delete;
  Interruptible& operator=(const Interruptible&) = delete;
  ~Interruptible() { std::signal(SIGINT, before_); }

 private:
  void (*before_)(int);
};

}  // namespace

std::vector<Option> Searching::options() {
  return {
      choice_option("--integer", "Heed integer conditions, by branch and bound or by Gomory's cuts", method),
      choice_option("--node-order", "Which open node is branched next", order),
      choice_option("--branch-on", "Which fractional variable", variable),
      count_option("--max-nodes", "Stop the search at N nodes; each cut makes one", most_nodes)};
}

void Searching::prepare(Input& input) const {
  if (!method && (order || variable || most_nodes))
    throw UsageError("--node-order, --branch-on and --max-nodes need --integer");
  input.heeds_integers = method.has_value();
}

std::shared_ptr<const SearchTree> Searching::search(Worksheet& work, const Input& input,
                                                    bool needs_steps) const {
  if (!method) return nullptr;
  SearchRule& rule = work.settings.search;
  rule = {*method, order.value_or(rule.order), variable.value_or(rule.variable)};
  if (!work.problem().has_integers())
    input.note("--integer changes nothing here, since no variable is declared an integer", Severity::warning);
  SearchTree tree = TreeReader().tree_of(work.history, work.current);
  if (work.history[work.current].status == Status::unfinished)
    return std::make_shared<const SearchTree>(std::move(tree));

  const Interruptible interruptible;
  ProgressLine progress("Nodes");
  const auto goes_on = [&](const SearchTree& so_far) {
    progress.show(so_far.nodes.size());
    return is_interrupted == 0;
  };
  const bool is_quick = rule.method == IntegerMethod::branch && !needs_steps && tree.nodes.size() == 1;
  const std::size_t recorded = most_recorded_nodes(tree.problem);
  const std::size_t room = is_quick ? most_quick_nodes(tree.problem) : recorded;
  const std::size_t limit = std::min(most_nodes.value_or(room), room);
  if (is_quick) tree = quick_search(work.state(), rule, limit, goes_on);
  // A small tree is made again as moves, so that the log has its dictionaries.
  if (!is_quick || (tree.nodes.size() <= std::min(most_listed_nodes, recorded / 2) && is_interrupted == 0)) {
    work.current = run_search(work.history, work.current, work.settings.strategy, rule,
                              std::min(limit, recorded), goes_on);
    tree = TreeReader().tree_of(work.history, work.current);
  }
  if (tree.next_open(rule.order) || is_interrupted != 0) {
    const bool is_mixed_cutting = rule.method == IntegerMethod::cuts && !tree.problem.is_pure();
    input.note(is_interrupted != 0 ? "the search was stopped"
               : is_mixed_cutting  ? plain_text(promise_of_cuts(tree.problem))
                                   : formatted("the search ends unfinished: it takes at most {} nodes, {} "
                                                "rows on one path, and {} digits in a cut",
                                               limit, most_added_rows, most_cut_digits),
               Severity::warning);
  }
  return std::make_shared<const SearchTree>(std::move(tree));
}

}  // namespace pivotlab::cli

#include <set>
#include "core/analysis/search.hpp"
#include "core/analysis/verdict.hpp"
#include "core/document/problem_grid.hpp"
#include "core/formats/text/reader.hpp"
#include "core/questions/kinds.hpp"
#include "core/simplex/cuts.hpp"
#include "core/simplex/run.hpp"
#include "core/support/formatted.hpp"
#include "core/support/unicode.hpp"
#include "core/teach/explain_cut.hpp"
#include "core/teach/explain_search.hpp"
#include "core/teach/phrases.hpp"
#include "core/teach/sentences/integers.hpp"
#include "core/teach/sentences/practice.hpp"
#include "core/teach/tree_figure.hpp"
#include "core/writers/plain.hpp"

namespace pivotlab {
namespace {

constexpr Sentence search_label = "Branch and bound";
constexpr Sentence search_task =
    "Solve the integer program by branch and bound. Give each node's row, bound and point, and say why it is "
    "closed.";
constexpr Sentence search_prompt =
    "Branch on an open node by giving its number and both rows, or close one. When no node can do better, "
    "say “done”.";
constexpr Sentence search_ask =
    "Could an open node still hold a better integer point than the incumbent? Which of its variables is "
    "fractional?";
constexpr Sentence search_look =
    "Compare each open node's bound with the incumbent. To branch, round a fractional value down for the "
    "first row, and up for the second.";

constexpr Sentence search_close = "Close {node}";
constexpr Sentence search_done = "Done";
constexpr Sentence search_is = "One way on is “{answer}”.";
constexpr Sentence search_whole = "{variable} has no fractional value to branch on in node {node}.";
constexpr Sentence search_continuous =
    "{variable} need not be an integer, so a branch on it could lose the optimum.";
constexpr Sentence search_rounding =
    "The two rows must leave out the value of {variable}, and no integer: at most its value rounded down, "
    "and at least its value rounded up.";
constexpr Sentence search_too_soon =
    "Node {node} cannot be closed: its bound {bound} leaves room for a better integer point than any found "
    "so far.";
constexpr Sentence search_too_soon_bare = "That node cannot be closed yet.";
constexpr Sentence search_stopped =
    "An integer point need not be the best one. Node {node} has the bound {bound}, and could still hold a "
    "better.";
constexpr Sentence search_stopped_bare =
    "The search is not over: a node could still hold a better integer point.";
constexpr Sentence search_optimum = "Give the integer optimum: its value and its point.";
constexpr Sentence search_ask_optimum = "Which of the integer points in the tree is the best?";
constexpr Sentence search_look_optimum =
    "It is the incumbent's. If there is none, the problem is infeasible.";
constexpr Sentence search_not_optimum =
    "That is not the outcome of the search. It is given by the best integer point of the tree, if there is "
    "one.";

constexpr std::size_t most_asked_nodes = 61;
constexpr std::string_view done_word = "done";

/// "2: x1 <= 1, x1 >= 2", "close 3" or "done". The number may go where one node is open.
struct Decision {
  std::optional<std::size_t> node;
  std::vector<Constraint> rows;  ///< None closes the node.
};

/// At one of its bounds, "x = 0" says the same as an inequality.
Constraint read_side(const std::string& text, const Problem& problem) {
  Constraint row = read_weak_row(text, problem);
  if (row.relation != Relation::equal || row.terms.size() != 1 || row.terms[0].coefficient != 1) return row;
  const Interval& bounds = problem.variables[row.terms[0].index].bounds;
  if (bounds.lower == row.rhs) row.relation = Relation::at_most;
  if (bounds.upper == row.rhs) row.relation = Relation::at_least;
  return row;
}

/// The learner's tree. The program solves each relaxation, and closes only what is infeasible or an integer
/// point.
class AskedSearch {
 public:
  explicit AskedSearch(const Setting& at) : history_(at.first().form) {
    last_ = Runner(history_, {}).run(History::root);
    tree = reader_.tree_of(history_, last_);
  }

  std::vector<std::size_t> open() const {
    std::vector<std::size_t> nodes;
    for (const auto k : up_to(tree.nodes.size())) {
      if ((tree.fate(k) == Fate::open || tree.fate(k) == Fate::no_better) && !closed.contains(k))
        nodes.push_back(k);
    }
    return nodes;
  }

  /// Where the objective takes only whole values, a bound that is less than 1 better is no better.
  bool can_be_closed(std::size_t k) const {
    const Problem& problem = tree.problem;
    const bool is_whole = all_of(problem.variables, [](const DecisionVariable& x) {
      return x.cost.is_zero() || (x.is_integer && x.cost.is_integer());
    });
    return tree.fate(k) == Fate::no_better ||
           (is_whole && tree.incumbent &&
            (tree.nodes[k].bound().value() - tree.nodes[*tree.incumbent].bound().value()).abs() < 1);
  }

  Decision read(const std::string& text) const {
    const auto parts = words_in(lower_case(text));
    if (parts.size() == 1 && (parts[0] == done_word || parts[0] == "stop")) return {};
    const auto number = position_if(
        parts, [](const std::string& word) { return word != "close" && word != "node" && word != "branch"; });
    const bool closes = contains(parts, "close");
    const std::size_t colon = text.find(':');
    const auto nodes = open();
    const bool is_named = number && (closes || colon != std::string::npos);
    const auto at =
        is_named ? position_if(nodes, [&](std::size_t k) { return std::to_string(k + 1) == parts[*number]; })
        : nodes.size() == 1 ? std::optional<std::size_t>(0)
                            : std::nullopt;
    if (!at)
      throw InputError({},
                       "name an open node, as in \"2: x <= 1, x >= 2\" or \"close 2\"; open: " +
                           joined(mapped(nodes, [](std::size_t k) { return std::to_string(k + 1); }), ", "));
    if (closes) return {nodes[*at], {}};
    std::string rows = text.substr(colon == std::string::npos ? 0 : colon + 1);
    for (const std::string_view word : {" or ", " and ", ";"}) {
      if (const auto between = rows.find(word); between != std::string::npos)
        rows.replace(between, word.size(), ",");
    }
    Decision decision{nodes[*at], mapped(split(rows, ','), [&](const std::string& row) {
                        return read_side(row, tree.problem);
                      })};
    if (decision.rows.size() != 2 || !all_of(decision.rows, [&](const Constraint& row) {
          return row.terms.size() == 1 && row.terms[0].index == decision.rows[0].terms[0].index &&
                 row.relation != Relation::equal && !row.width;
        }))
      throw InputError({}, "a branch is two inequalities on one variable, with a comma between them");
    if (tree.nodes.size() + 2 > most_asked_nodes)
      throw InputError({}, "this tree has no room for more nodes");
    return decision;
  }

  void take(const Decision& decision) {
    if (decision.rows.empty()) {
      for (const std::size_t k : decision.node ? std::vector{*decision.node} : open()) closed.insert(k);
      return;
    }
    const StepId from = tree.nodes[decision.node.value()].last.value();
    for (const bool is_up : {false, true})
      last_ = Runner(history_, {})
                  .run(std::get<StepId>(history_.take(from, Branch{decision.rows[0].terms[0].index, is_up})));
    tree = reader_.tree_of(history_, last_);
  }

  SearchTree tree;
  std::set<std::size_t> closed;

 private:
  History history_;
  TreeReader reader_;
  StepId last_;
};

Judgement judge_decision(const AskedSearch& search, const Decision& decision) {
  const SearchTree& tree = search.tree;
  if (decision.rows.empty()) {
    for (const std::size_t k : decision.node ? std::vector{*decision.node} : search.open()) {
      if (search.can_be_closed(k)) continue;
      const Rational bound = tree.nodes[k].bound().value();
      return decision.node || !tree.incumbent
                 ? Mistake{Slip::closed_too_soon, say<search_too_soon>(count(k + 1), bound),
                           say<search_too_soon_bare>()}
                 : Mistake{Slip::stopped_at_first, say<search_stopped>(count(k + 1), bound),
                           say<search_stopped_bare>()};
    }
    return std::nullopt;
  }
  const std::size_t j = decision.rows[0].terms[0].index;
  const Text variable = letter(tree.problem.variables[j].name);
  const Vector& x = tree.nodes[decision.node.value()].point();
  if (!tree.problem.variables[j].is_integer)
    return Mistake{Slip::not_fractional, say<search_continuous>(variable)};
  if (!contains(tree.problem.fractional_at(x), j))
    return Mistake{Slip::not_fractional, say<search_whole>(variable, count(decision.node.value() + 1))};
  const auto has_side = [&](bool is_up) {
    const Constraint right = branching_row(tree.problem, {j, is_up}, x[j]);
    return any_of(decision.rows, [&](const Constraint& row) {
      const Rational& factor = row.terms[0].coefficient;
      return row.rhs / factor == right.rhs &&
             (factor.sign() > 0 ? row.relation : mirrored(row.relation)) == right.relation;
    });
  };
  return has_side(false) && has_side(true) ? Judgement()
                                           : Mistake{Slip::rounded_wrong_way, say<search_rounding>(variable)};
}

Part decision_part(const std::shared_ptr<const AskedSearch>& search) {
  const SearchTree& tree = search->tree;
  Part part;
  part.prompt = say<search_prompt>();
  part.right = done_word;
  if (const auto k = tree.next_open(NodeOrder::best_bound);
      k && !search->closed.contains(*k) && tree.nodes.size() + 2 <= most_asked_nodes) {
    const std::size_t j = tree.branching_variable(*k, BranchOn::most_fractional);
    const auto side = [&](bool is_up) {
      return plain_text(
          stated_row_text(tree.problem, branching_row(tree.problem, {j, is_up}, tree.nodes[*k].point()[j])));
    };
    part.right = formatted("{}: {}, {}", *k + 1, side(false), side(true));
  }
  part.hints = {say<search_ask>(), say<search_look>(), say<search_is>(words(part.right))};
  part.fields = {{{},
                  tell<sentence::for_example>(
                      formatted("1: {0} <= 0, {0} >= 1", search->tree.problem.variables[0].name)),
                  24}};
  for (const std::size_t k : search->open())
    part.words.emplace_back(formatted("close {}", k + 1), tell<search_close>(k + 1));
  part.words.emplace_back(std::string(done_word), search_done);
  part.judge = [search](const std::string& text) { return judge_decision(*search, search->read(text)); };
  return part;
}

Part outcome_part(const SearchTree& tree, const Names& names) {
  const auto best = tree.incumbent ? std::optional(tree.nodes[*tree.incumbent].point()) : std::nullopt;
  const Problem& problem = tree.problem;
  Part part{1};
  part.prompt = say<search_optimum>();
  part.right =
      best ? problem.objective_at(*best).str() + "; " + numbers_line(*best) : spell(Status::infeasible);
  part.hints = {say<search_ask_optimum>(), say<search_look_optimum>(),
                best ? say<sentence::integer_optimal>(names.objective(), problem.objective_at(*best),
                                                      point_text(problem, *best))
                     : say<sentence::integer_infeasible>()};
  part.fields = {{names.objective() + words(" ="), "", 8, true},
                 field_for(problem.variable_names(), say<sentence::at_point>())};
  part.words = {{spell(Status::infeasible), sentence::word_infeasible}};
  part.judge = [problem, best](const std::string& text) -> Judgement {
    const auto declared = read_declaration(text).value_or(read_declaration("optimal " + text).value());
    const Mistake wrong{Slip::wrong_solution, say<search_not_optimum>()};
    if (declared.status != Status::optimal)
      return declared.status == Status::infeasible && !best ? Judgement() : wrong;
    const Rational value = read_number(declared.value);
    const Vector x = read_values(declared.point, problem.variable_names());
    if (best && value == problem.objective_at(*best) && value == problem.objective_at(x) &&
        is_integer_point(problem, x))
      return std::nullopt;
    Vector typed = x;
    Vector right = best.value_or(x);
    typed.push_back(value);
    right.push_back(problem.objective_at(right));
    return best ? judge_rounding(text, typed, right).value_or(wrong) : wrong;
  };
  return part;
}

std::optional<Part> search_part(const Setting& at) {
  const auto search = std::make_shared<AskedSearch>(at);
  for (const std::string& reply : at.replies) {
    if (search->open().empty()) return std::nullopt;
    search->take(search->read(reply));
  }
  const SearchTree& tree = search->tree;
  const Names names = at.names_of(at.first());
  Part part = search->open().empty() ? outcome_part(tree, names) : decision_part(search);
  const TreeFigure figure(tree, names.objective(), TreeFigure::size_for(tree, names.objective(), 30));
  Grid table = node_table(tree, &search->closed);
  table.caption = say<sentence::the_nodes>();
  part.shown = {display(std::move(table)), figure.draw(tree, {}, &search->closed)};
  if (part.number == 1)
    part.working = {figure.draw(tree), display(node_table(tree)), Paragraph{part.hints[2]}};
  return part;
}

std::string pose_search(const Setting& at) {
  fractional_optimum(at);
  History history(at.first().form);
  const StepId end = run_search(history, History::root, {}, {}, most_asked_nodes / 2);
  if (TreeReader().tree_of(history, end).result().status == Status::unfinished)
    throw InputError({}, formatted("its tree has more than {} nodes", most_asked_nodes / 2));
  return "";
}

}  // namespace

const QuestionKind branch_question{
    search_label, pose_search, [](const Setting& /*at*/) { return Document{Paragraph{say<search_task>()}}; },
    search_part};

}  // namespace pivotlab

#pragma once

#include <array>

#include "core/document/sentence.hpp"

// Branch and bound, and cuts.
namespace pivotlab::sentence {

inline constexpr std::array<Sentence, 7> fate_labels = {"not solved yet", "open",    "branched", "cut",
                                                        "infeasible",     "integer", "no better"};
inline constexpr std::array<Sentence, 2> integer_methods = {"Branch and bound", "Gomory's cuts"};
inline constexpr std::array<Sentence, 3> node_orders = {"Best bound", "Depth first", "Breadth first"};
inline constexpr std::array<Sentence, 2> branching_rules = {"Most fractional", "Smallest subscript"};
inline constexpr std::array<Sentence, 6> node_heads = {"node",  "from",  "added row",
                                                       "bound", "point", "outcome"};
inline constexpr Sentence in_relaxation = "This settles the relaxation.";
inline constexpr Sentence speaks_of_relaxation =
    "This is about the linear relaxation, in which the integer conditions are left out.";
inline constexpr Sentence questions_of_relaxation =
    "Except where they branch or cut, the questions are about the relaxation, which leaves the integer "
    "conditions out.";
inline constexpr Sentence mark_relaxed = "solved";
inline constexpr Sentence label_cut = "cut";
inline constexpr Sentence node_heading = "Node {number}";
inline constexpr Sentence node_with_row = "Node {number}: ${row}$";
inline constexpr Sentence is_incumbent = "incumbent";
inline constexpr Sentence branch_taken =
    "{variable} is {value}, and must be an integer. So either ${down}$ or ${up}$, and this node takes "
    "${row}$.";
inline constexpr Sentence cut_taken =
    "The cut ${row}$ is added. It keeps every integer point, and removes the last vertex.";
inline constexpr Sentence row_is_violated = "Its slack {slack} is {value}, so the basis is not feasible.";
inline constexpr Sentence dual_pivots_follow = "It is still dual feasible, and dual pivots go on from here.";
inline constexpr Sentence refuse_unsolved =
    "A branch or a cut needs a feasible basis of the problem itself: solve the relaxation first.";
inline constexpr Sentence refuse_not_fractional =
    "That gives no branch and no cut: it needs an integer with a fractional value.";
inline constexpr Sentence refuse_free_nonbasic =
    "That row holds the free variable {variable}, which may be negative. Pivot it into the basis first.";
inline constexpr Sentence refuse_too_many_rows = "One path has room for {rows} branches and cuts.";
inline constexpr Sentence cut_heading = "The cut";
inline constexpr Sentence cut_source =
    "{source} must be an integer, but is {value}. Bring its row to the left:";
inline constexpr Sentence cut_slacks_are_integers =
    "The rows have integer numbers, so their slacks are integers too.";
inline constexpr Sentence cut_scaled =
    "{variable} need not be an integer, so its row is first multiplied by {scale}. Then ${scaled}$ is one.";
inline constexpr Sentence cut_continuous =
    "Since {variables} need not be whole, this takes the mixed-integer cut.";
inline constexpr Sentence cut_split =
    "Split each number into an integer and a fractional part. That part lies from 0 up to 1, also for a "
    "negative number:";
inline constexpr Sentence cut_sorted = "Keep the integers on the left, and take the fractions to the right:";
inline constexpr Sentence cut_argument =
    "The left side is an integer, and the right side is less than 1. So both are at most 0, which is the "
    "cut:";
inline constexpr Sentence cut_mixed_rule =
    "The right side has the fractional part $f$ = {part}. A continuous variable keeps a positive coefficient "
    "$a$, and an integer one a fractional part up to $f$. Otherwise the coefficient, or the fractional part "
    "less 1, is negative, and is multiplied by $-f/(1 - f)$ = {factor}. That gives the cut:";
inline constexpr Sentence cut_new_row = "With its slack, the new row is:";
inline constexpr Sentence cut_stated = "In the problem's own variables, the cut is:";
inline constexpr Sentence node_unsolved = "The relaxation is not solved yet.";
inline constexpr Sentence node_fractional =
    "The relaxation gives {objective} = {value} at {point}, where {fractional} must still become whole.";
inline constexpr Sentence node_endless =
    "The relaxation is unbounded. That proves nothing of the integer program until an integer point is "
    "found, and at {point} {fractional} must still become whole.";
inline constexpr Sentence node_infeasible =
    "The relaxation is infeasible, so the node holds no integer point, and is closed.";
inline constexpr Sentence node_integer =
    "{point} is an integer point, with {objective} = {value}, so the node is closed.";
inline constexpr Sentence node_is_incumbent = "It is the incumbent: the best that has been found.";
inline constexpr Sentence node_no_better =
    "Its bound {bound} is no better than the incumbent's {value}, so it is closed.";
inline constexpr Sentence integer_result_heading = "The integer program";
inline constexpr Sentence integer_optimal = "Integer optimum: {objective} = {value} at {point}.";
inline constexpr Sentence integer_infeasible = "The integer program is infeasible.";
inline constexpr Sentence integer_unbounded =
    "The integer program is unbounded. It has the integer point {point}, and each step of {ray} leads to a "
    "better one.";
inline constexpr Sentence integer_proof =
    "Proof, checked against the problem as stated: no branch and no cut loses an integer point, and each "
    "last node is infeasible or has a bound no better than {value}.";
inline constexpr Sentence integer_proof_empty =
    "Proof, checked against the problem as stated: no branch and no cut loses an integer point, and each "
    "last node is infeasible.";
inline constexpr Sentence integer_unfinished = "The search is not finished.";
inline constexpr Sentence no_incumbent = "No integer point has been found yet.";
inline constexpr Sentence incumbent_is = "The incumbent is {objective} = {value}, at {point}.";
inline constexpr Sentence bound_is = "No integer point does better than {bound}.";
inline constexpr Sentence gap_is = "The gap is {gap}.";
inline constexpr Sentence no_bound = "There is no bound yet.";
inline constexpr Sentence search_counts = "Nodes: {nodes}. Cuts: {cuts}.";
inline constexpr Sentence search_running = "Nodes: {nodes}.";
inline constexpr Sentence search_limit =
    "The rule stops here: it takes at most {nodes} nodes, and at most {rows} rows on one path.";
inline constexpr Sentence cuts_promise =
    "After {cuts} cuts the rule turns to Gomory's lexicographic one, which is known to end on a pure integer "
    "program with a bounded region.";
inline constexpr Sentence cuts_no_promise =
    "On a mixed problem no rule is known to make these cuts end, so it stops after {cuts}, or when their "
    "numbers pass 200 digits. Branching can go on from there.";
inline constexpr Sentence tree_title = "The tree of the search";
inline constexpr Sentence tree_described =
    "Nodes: {nodes}. The table of nodes gives each one's row, bound and point.";
inline constexpr Sentence more_nodes = "The table leaves out {count} more nodes.";
inline constexpr Sentence tree_label = "Tree";
inline constexpr Sentence the_nodes = "The nodes";
inline constexpr Sentence no_integers =
    "This problem has no integer variables. Declare some in its text, as in “x1, x2 integer”.";
inline constexpr Sentence no_cuts_yet =
    "There is no cut on the way to this step. At a fractional optimum, choose a row to cut from.";
inline constexpr Sentence click_to_branch = "Click {variables} to branch on it, or let “Next step” choose.";
inline constexpr Sentence click_to_cut =
    "Click {variables} to derive the cut of its row, or let “Next step” choose.";
inline constexpr Sentence go_to_next_node =
    "This node needs no more work. “Next step” goes to another, and the Integers tab shows them all.";
inline constexpr Sentence click_a_node = "Click a node to open its steps.";
inline constexpr Sentence branch_on = "Branch on";
inline constexpr Sentence cut_from = "Cut from";
inline constexpr Sentence objective_row_source = "the objective";
inline constexpr Sentence lecture_branch =
    "In node {number}, {variable} is {value}. Which two rows leave that value out, and keep every integer "
    "point?";
inline constexpr Sentence lecture_is_cut_short = "The lecture shows the first {nodes} nodes.";
inline constexpr Sentence lecture_cut =
    "The row of {source} has a fractional value. What does it say of the integer points?";
inline constexpr Sentence refuse_inside_search =
    "Branches and cuts hold for one problem only, so a change has to start from the relaxation.";
inline constexpr Sentence speaks_of_node =
    "This is about a node's relaxation: the integer conditions are left out, and the rows of its branches "
    "and cuts are added.";
inline constexpr Sentence in_node = "This settles the relaxation with the added rows.";
inline constexpr Sentence the_relaxation = "the relaxation";
inline constexpr Sentence relaxation_with_rows = "the relaxation with the added rows";

}  // namespace pivotlab::sentence

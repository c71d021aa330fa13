#pragma once

#include "core/document/sentence.hpp"

// What a step did, where it stands, and what to do next.
namespace pivotlab::sentence {

inline constexpr Sentence positive = "positive";
inline constexpr Sentence negative = "negative";
inline constexpr Sentence primal = "Primal";
inline constexpr Sentence dual = "Dual";

// Headings and labels
inline constexpr Sentence step_heading = "{phase}, step {number}";
inline constexpr Sentence plain_step_heading = "Step {number}";
inline constexpr Sentence phase_one = "Phase 1";
inline constexpr Sentence phase_two = "Phase 2";
inline constexpr Sentence phase_big_m = "Big-M";
inline constexpr Sentence first_step_heading = "Start";
inline constexpr Sentence label_start = "start";
inline constexpr Sentence label_pivot = "{entering} in, {leaving} out";
inline constexpr Sentence label_add_x0 = "add {x0}";
inline constexpr Sentence label_temporary = "temporary objective";
inline constexpr Sentence label_artificials = "add artificials";
inline constexpr Sentence label_restore = "restore {objective}";
inline constexpr Sentence label_perturb = "add $ε$";
inline constexpr Sentence label_drop = "drop $ε$";
inline constexpr Sentence label_no_limit = "no limit on {variable}";
inline constexpr Sentence label_stuck = "{variable} stays negative";
inline constexpr Sentence label_jump = "chosen basis";
inline constexpr Sentence label_refactorise = "refactorise";
inline constexpr Sentence label_change = "what if";

// Where a step stands
inline constexpr Sentence stands_optimal = "optimal";
inline constexpr Sentence stands_infeasible = "the problem is infeasible";
inline constexpr Sentence stands_unbounded = "the problem is unbounded";
inline constexpr Sentence stands_feasible = "feasible, not optimal";
inline constexpr Sentence stands_perturbed_optimal = "optimal for the perturbed problem";
inline constexpr Sentence stands_dual_feasible = "not feasible, but dual feasible";
inline constexpr Sentence stands_not_feasible = "not feasible";
inline constexpr Sentence stands_searching = "looking for a feasible point";
inline constexpr Sentence stands_found = "a feasible point is found";

// What a move did
inline constexpr Sentence first_feasible =
    "With the nonbasic variables at zero, no basic variable is negative: the basis is feasible.";
inline constexpr Sentence first_infeasible =
    "With the nonbasic variables at zero, {negatives}: the basis is not feasible.";
inline constexpr Sentence first_artificial =
    "The basis holds artificial variables, which have to be driven to zero first.";
inline constexpr Sentence primal_pivot =
    "{entering} enters and rises to {step}, where {leaving} reaches zero and leaves.";
inline constexpr Sentence degenerate_pivot =
    "{entering} enters and {leaving} leaves. The pivot is degenerate: {leaving} was already zero, so the "
    "basis changes but the point does not.";
inline constexpr Sentence any_pivot = "{entering} enters and {leaving} leaves.";
inline constexpr Sentence dual_pivot =
    "A dual pivot: {leaving} was {value}, so it leaves, and {entering} enters to bring it up to zero.";
inline constexpr Sentence dual_degenerate = "It is degenerate: the entering variable's cost was zero.";
inline constexpr Sentence special_pivot =
    "{x0} enters and {leaving}, the most negative variable, leaves. Now no row is negative.";
inline constexpr Sentence special_pivot_wrong =
    "{x0} must enter on the most negative row, or it is too small to lift them all.";
inline constexpr Sentence drive_out = "{leaving} has to leave the basis, and {entering} takes its place.";
inline constexpr Sentence tie = "There was a tie in the ratio test between {variables}.";
inline constexpr Sentence tie_x0 = "On a tie {x0} leaves first, which ends Phase 1.";
inline constexpr Sentence objective_rises = "{objective} rises from {before} to {after}.";
inline constexpr Sentence objective_falls = "{objective} falls from {before} to {after}.";
inline constexpr Sentence objective_rises_by = "{objective} rises by {change}, to {after}.";
inline constexpr Sentence objective_falls_by = "{objective} falls by {change}, to {after}.";
inline constexpr Sentence objective_stays = "{objective} stays at {value}.";
inline constexpr Sentence went_wrong_way =
    "That is the wrong way: {entering} should enter only if its entry in the objective row is {sign}, and it "
    "was {entry}.";
inline constexpr Sentence broke_by_ratio =
    "The ratio of {leaving} was {ratio}, but {tightest} allowed only {least}. So now {negatives}, and the "
    "basis is not feasible.";
inline constexpr Sentence broke_by_sign =
    "{leaving} grows with {entering}, so its row set no limit. Now {negatives}, and the basis is not "
    "feasible.";
inline constexpr Sentence broke_dual =
    "The least dual ratio was not that of {entering}. Now {variables} can improve the objective, so dual "
    "feasibility is lost.";
inline constexpr Sentence broke_dual_sign =
    "Raising {entering} lowers {leaving}, so the pivot makes {entering} negative in its turn.";
inline constexpr Sentence repeats_basis = "This is the basis of step {step} again.";
inline constexpr Sentence closes_cycle =
    "This is the basis of step {step} again: the method has cycled, with length {length}.";
inline constexpr Sentence cycle_goes_on = "An automatic run goes on with {rule}, which cannot cycle.";
inline constexpr Sentence cycle_stops = "An automatic run stops here.";
inline constexpr Sentence x0_as_objective = "As the objective it is called ${objective} = {x0}$.";
inline constexpr Sentence began_x0 =
    "The auxiliary problem adds {x0} to every row and drives it down. The problem is feasible exactly if "
    "{x0} can reach zero.";
inline constexpr Sentence began_dual =
    "A temporary objective makes the basis dual feasible. Dual pivots then lead to a feasible one, and the "
    "real objective comes back.";
inline constexpr Sentence began_artificial =
    "Each row without a feasible basic variable has an artificial one. Phase 1 drives down their sum ${sum} "
    "= {artificials}$. The problem is feasible exactly if it can reach zero.";
inline constexpr Sentence began_big_m =
    "Each row without a feasible basic variable has an artificial one: {artificials}. The objective pays a "
    "penalty $M$ for each unit of them, where $M$ is larger than any number.";
inline constexpr Sentence restored =
    "The problem's own objective comes back, written in the nonbasic variables.";
inline constexpr Sentence restored_without =
    "{variables} can now be dropped. The problem's own objective comes back, written in the nonbasic "
    "variables.";
inline constexpr Sentence restored_big_m =
    "With every artificial variable at zero, {variables} can now be dropped, and $M$ too.";
inline constexpr Sentence label_drop_m = "drop $M$";
inline constexpr Sentence algebra_restore =
    "Write the objective as stated, and substitute the row of each basic variable:";
inline constexpr Sentence perturbed_primal =
    "Each row gets an $ε$ of its own, with {order}. No constant can be zero now, so no pivot is degenerate.";
inline constexpr Sentence perturbed_dual =
    "Each cost gets an $ε$ of its own, with {order}. No cost can be zero now, so no dual pivot is "
    "degenerate.";
inline constexpr Sentence dropped = "The epsilons have done their work, and are set to zero.";
inline constexpr Sentence jumped = "This is the basis {variables}.";
inline constexpr Sentence refactorised = "The basis is factored afresh. Nothing else changes.";
inline constexpr Sentence changed = "What if {changes}?";
inline constexpr Sentence changed_same_basis = "This is the changed problem at the old basis.";
inline constexpr Sentence changed_other_basis =
    "The old basis was not kept whole, so this is the changed problem at another.";
inline constexpr Sentence changed_split =
    "So that the old basis can be kept, the equality becomes two rows, a $<=$ and a $>=$, with the slacks "
    "{first} and {second}.";
inline constexpr Sentence changed_still_optimal = "The basis is still optimal.";
inline constexpr Sentence changed_infeasible = "Now {negatives}, so the basis is not feasible.";
inline constexpr Sentence changed_improvable = "Now {variables} can improve the objective.";
inline constexpr Sentence change_rhs = "the right-hand side of {row} is {value}";
inline constexpr Sentence change_cost = "the cost of {variable} is {value}";
inline constexpr Sentence change_coefficient = "the coefficient of {variable} in {row} is {value}";
inline constexpr Sentence change_row = "the row {row} is added";
inline constexpr Sentence change_variable = "a variable {variable} with cost {cost} is added";

// What to do next
inline constexpr Sentence choose_entering =
    "{variables} can improve the objective. Click one to let it enter.";
inline constexpr Sentence choose_only_entering =
    "Only {variable} can improve the objective. Click it to let it enter.";
inline constexpr Sentence choose_leaving_dual =
    "Click a negative variable, {variables}, to let it leave by a dual pivot.";
inline constexpr Sentence next_begin =
    "The method needs a feasible basis to start from. Choose “Next step” to begin {start}.";
inline constexpr Sentence next_begin_or_dual =
    "Click {variables} for a dual pivot, or choose “Next step” to begin {start}.";
inline constexpr Sentence start_x0 = "Phase 1 with {x0}";
inline constexpr Sentence start_dual = "Phase 1 with a temporary objective";
inline constexpr Sentence start_artificial = "Phase 1 with artificial variables";
inline constexpr Sentence start_big_m = "the Big-M method";
inline constexpr Sentence next_special =
    "The first pivot is special: click {x0} to let it enter, then the most negative variable.";
inline constexpr Sentence next_special_row =
    "{x0} must be large enough to lift every row to zero. Click {variables}, the most negative.";
inline constexpr Sentence next_drive_out =
    "{variable} is still basic. Click any non-zero coefficient in its row to pivot it out.";
inline constexpr Sentence next_restore = "Choose “Next step” to bring the problem's own objective back.";
inline constexpr Sentence next_drop = "Choose “Next step” to drop the epsilons.";
inline constexpr Sentence can_rise =
    "{entering} can rise to {limit} before {leaving} reaches zero. Click {leaving}.";
inline constexpr Sentence cannot_rise =
    "{entering} cannot rise at all, since {leaving} is already zero. Click {leaving} for a degenerate pivot.";
inline constexpr Sentence can_rise_tie =
    "{entering} can rise to {limit}, where {variables} reach zero together. Click one of them.";
inline constexpr Sentence can_rise_tie_x0 =
    "{entering} can rise to {limit}, where {variables} reach zero together. Click {x0}: it leaves first on a "
    "tie.";
inline constexpr Sentence no_limit = "No row limits {entering}.";
inline constexpr Sentence would_not_improve = "Raising {entering} does not improve the objective.";
inline constexpr Sentence dual_test =
    "If {leaving} leaves, the least dual ratio is {limit}. Click {variables} to let it enter.";
inline constexpr Sentence dual_no_limit =
    "No variable in the row of {leaving} can raise it, so the dual ratio test has no candidate.";
inline constexpr Sentence dual_test_void =
    "The dual ratio test has no candidate here. Click any variable in its row to pivot all the same.";
inline constexpr Sentence not_negative = "{leaving} is not negative, so a dual pivot has no need of it.";
inline constexpr Sentence test_dictionary =
    "The dictionary is optimal when it is feasible and no coefficient of {objective} is {sign}.";
inline constexpr Sentence test_tableau =
    "The tableau is optimal when it is feasible and no entry under a variable in the row of {objective} is "
    "{sign}.";
inline constexpr Sentence test_row_zero =
    "The tableau is optimal when it is feasible and no reduced cost in row zero is negative.";
inline constexpr Sentence test_cj_zj =
    "The tableau is optimal when it is feasible and no $c_j - z_j$ is {sign}.";

// Hints
inline constexpr Sentence hint_pivot = "{reason} Then {leaving} has the least ratio and leaves.";
inline constexpr Sentence hint_dual_pivot =
    "By {rule}, {leaving} leaves. Then {entering} has the least dual ratio and enters.";
inline constexpr Sentence hint_any_pivot = "Let {entering} enter and {leaving} leave.";
inline constexpr Sentence hint_perturb =
    "The lexicographic rule first adds its epsilons. Choose “Next step”.";
inline constexpr Sentence hint_conclude = "Look at {variable}: no pivot is possible there. Click it.";
inline constexpr Sentence reason_largest = "{entering} enters, since it improves the objective fastest.";
inline constexpr Sentence reason_bland =
    "{entering} enters, since it has the smallest subscript of those that improve the objective.";
inline constexpr Sentence reason_greatest = "{entering} enters, since its full step gains the most.";
inline constexpr Sentence reason_steepest =
    "{entering} enters, since it gains the most for each unit of length along its edge.";
inline constexpr Sentence merits_greatest = "A full step gains {gains}.";
inline constexpr Sentence merits_steepest = "The squared gain for each unit of length is {gains}.";
inline constexpr Sentence merit = "{value} for {variable}";
inline constexpr Sentence rule_largest = "the largest-coefficient rule";
inline constexpr Sentence rule_bland = "Bland's rule";
inline constexpr Sentence rule_lexicographic = "the lexicographic rule";
inline constexpr Sentence rule_greatest = "the greatest-improvement rule";
inline constexpr Sentence rule_steepest = "the steepest-edge rule";

// The algebra of a pivot
inline constexpr Sentence algebra_solve = "Solve the row of {leaving} for {entering}:";
inline constexpr Sentence algebra_substitute = "Substitute this into each other row, and collect terms:";
inline constexpr Sentence algebra_untouched = "{rows}: no {entering} there, so nothing changes.";
inline constexpr Sentence algebra_operations =
    "Divide the pivot row by the pivot, then clear the rest of the column of {entering}:";

// Why a move is refused
inline constexpr Sentence refuse_absent = "{variable} is not in this step.";
inline constexpr Sentence refuse_basic = "{variable} cannot enter: it is in the basis already.";
inline constexpr Sentence refuse_nonbasic = "{variable} cannot leave: it is not in the basis.";
inline constexpr Sentence refuse_zero =
    "{entering} has the coefficient 0 in the row of {leaving}, so that row cannot be solved for {entering}.";
inline constexpr Sentence refuse_not_needed = "This basis is feasible, so it needs no Phase 1.";
inline constexpr Sentence refuse_under_way = "A Phase 1 is under way already.";
inline constexpr Sentence refuse_artificials =
    "The basis holds artificial variables, so start with them or with Big-M.";
inline constexpr Sentence refuse_restore = "This step has the problem's own objective already.";
inline constexpr Sentence refuse_still_basic = "{variable} has to leave the basis first.";
inline constexpr Sentence refuse_epsilons = "This step holds epsilons. Drop them first.";
inline constexpr Sentence refuse_no_epsilons = "This step holds no epsilons.";
inline constexpr Sentence refuse_no_proof =
    "{variable} shows neither that the problem is unbounded nor that it is infeasible.";
inline constexpr Sentence refuse_size =
    "A basis has one variable for each row, so {needed} are needed and not {given}.";
inline constexpr Sentence refuse_repeated = "{variable} is named twice.";
inline constexpr Sentence refuse_singular =
    "That is no basis: its columns are dependent, since {dependency}, where each name stands for its column.";
inline constexpr Sentence refuse_zero_column =
    "That is no basis: {variable} stands in no row, so its column is zero.";

// The beats of a lecture
inline constexpr Sentence beat_what_next = "What comes next?";
inline constexpr Sentence beat_which_improve = "Which variables can improve the objective?";
inline constexpr Sentence beat_which_negative = "Which variables are negative?";
inline constexpr Sentence beat_candidates = "{variables} can. Which shall enter?";
inline constexpr Sentence beat_only_candidate = "Only {variable} can.";
inline constexpr Sentence beat_only_negative = "Only {variable} is.";
inline constexpr Sentence beat_no_ratio = "No row limits {entering}. What does that mean?";
inline constexpr Sentence beat_no_dual_ratio = "No variable can raise {leaving}. What does that mean?";
inline constexpr Sentence beat_none_improves = "None can. What if one enters all the same?";
inline constexpr Sentence beat_enters = "{entering} enters. Which rows limit it, and how far?";
inline constexpr Sentence beat_ratios = "Each ratio is a limit on {entering}. Which variable leaves?";
inline constexpr Sentence beat_enters_plainly = "{entering} enters. Which variable leaves?";
inline constexpr Sentence beat_leaves_plainly = "{leaving} leaves. What will the objective be?";
inline constexpr Sentence beat_dual_candidates =
    "A negative variable can leave: {variables}. Which shall it be?";
inline constexpr Sentence beat_leaves_first =
    "{leaving} leaves. Which variables can raise it, and at what cost?";
inline constexpr Sentence beat_dual_ratios = "These are the dual ratios. Which variable enters?";
inline constexpr Sentence beat_enters_second = "{entering} enters. What will the objective be?";
inline constexpr Sentence skip_failed = "Floating point found no basis to skip to, so exact pivots go on.";
inline constexpr Sentence label_skip = "steps skipped";
inline constexpr Sentence jumped_ahead =
    "Steps were skipped here. Floating point proposed this basis, and its dictionary was then worked out "
    "exactly.";

}  // namespace pivotlab::sentence

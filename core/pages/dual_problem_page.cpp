#include "core/analysis/duality.hpp"
#include "core/analysis/verdict.hpp"
#include "core/formats/text/writer.hpp"
#include "core/pages/parts.hpp"
#include "core/teach/dual_derivation.hpp"
#include "core/teach/sentences/duality.hpp"
#include "core/teach/sentences/pages.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;

std::vector<Beat> dual_beats(const Names& names, const std::optional<Verdict>& verdict) {
  const DualDerivation derivation = derive_dual(names, verdict);
  std::vector<Beat> beats = mapped(derivation.stages, [](const DualDerivation::Stage& stage) {
    return Beat{say<s::dual_heading>(),
                {Grids{{{"primal problem", stage.primal}, {"dual problem", stage.dual}}}},
                stage.sentence};
  });
  beats.front().opens_slide = true;
  if (!derivation.remarks.empty())
    append(beats, beats_in_turn(say<s::dual_heading>(), {}, derivation.remarks, names.notation().numbers));
  return beats;
}

Page make_dual_problem(const Situation& at) {
  const auto verdict = verdict_of(at.state());
  Page page;
  page.document = explain_dual(at.names(), verdict);
  page.controls = {button_control(Zone::ending, s::open_the_dual,
                                  {{action::NewProblem{write_text(dual_problem(at.problem()))}}})};
  page.beats = [names = at.names(), verdict] { return dual_beats(names, verdict); };
  return page;
}

}  // namespace

const PageKind dual_problem_page{"dual-problem", Tab::duality, s::dual_problem_label, make_dual_problem};

}  // namespace pivotlab

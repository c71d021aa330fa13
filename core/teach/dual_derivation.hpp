#pragma once

#include "core/analysis/certificate.hpp"
#include "core/document/document.hpp"
#include "core/document/notation.hpp"

namespace pivotlab {

/// The problem beside its dual, and the rule behind each sign. A proof of infeasibility is shown as a ray.
Document explain_dual(const Names& names, const std::optional<Verdict>& verdict = {});

/// The same for a lecture: the dual is written down a line at a time, beside the part of the primal that
/// gives the line.
struct DualDerivation {
  struct Stage {
    Grid primal;
    Grid dual;
    Text sentence;
  };
  std::vector<Stage> stages;
  Document remarks;
};
DualDerivation derive_dual(const Names& names, const std::optional<Verdict>& verdict);

}  // namespace pivotlab

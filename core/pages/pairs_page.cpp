#include "core/pages/parts.hpp"
#include "core/teach/duality_report.hpp"
#include "core/teach/sentences/pages.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;

Page make_pairs(const Situation& at) {
  Page page;
  page.document = explain_pairs(at.state(), at.names());
  return page;
}

}  // namespace

const PageKind pairs_page{"pairs", Tab::duality, s::pairs, make_pairs, PageKind::Role::stepwise};

}  // namespace pivotlab

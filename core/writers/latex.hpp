#pragma once

#include "core/writers/writer.hpp"

namespace pivotlab {

/// For pdflatex, with standard packages only: a whole document or a fragment.
std::unique_ptr<Writer> latex_writer(NumberStyle numbers);
/// Slides: each heading opens a frame, and beats are overlays.
std::unique_ptr<Writer> beamer_writer(NumberStyle numbers);

/// One grid by itself, to paste into a document that has amsmath and xcolor.
std::string latex_snippet(const Grid& grid, NumberStyle numbers);

}  // namespace pivotlab

#pragma once

#include "core/document/text.hpp"

// Text in TeX, for LaTeX and for the mathematics of Markdown. Whatever a user wrote comes out as text.

namespace pivotlab {

/// For text mode, with pdflatex and the T1 encoding. Cyrillic is transliterated; any other character that
/// those fonts lack is written as its code point.
std::string tex_escaped(std::string_view text);
/// For mathematics mode.
std::string tex_maths(const Text& text, NumberStyle numbers);
/// For text mode, with each formula between dollar signs. `escape` treats the words.
std::string tex_prose(const Text& text, NumberStyle numbers,
                      std::string (*escape)(std::string_view) = tex_escaped);

}  // namespace pivotlab

#pragma once

#include "core/pages/page.hpp"
#include "core/writers/writer.hpp"

namespace pivotlab {

/// The page on paper: its title, its exhibits and its document. Of its prompt only a judgement is kept.
Document printed(const Page& page);
Document printed(const std::vector<Exhibit>& exhibits);

/// The page's beats, slide by slide, as a writer of slides gives them.
std::string slides_source(const Page& page, Writer& writer, NumberStyle numbers);

/// The first exhibit that is a picture, at the size of a printed one.
std::optional<Figure> first_figure(const Page& page);

}  // namespace pivotlab

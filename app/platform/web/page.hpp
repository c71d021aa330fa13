#pragma once

#include <emscripten/val.h>

namespace pivotlab {

/// The object that page.js defines: the browser's side of this folder.
inline emscripten::val page() { return emscripten::val::global("page"); }

}  // namespace pivotlab

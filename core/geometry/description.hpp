#pragma once

#include "core/document/figure.hpp"
#include "core/geometry/scene.hpp"

namespace pivotlab {

/// Gives the picture of a scene its title, and says in words what it shows and no more.
void describe(const Scene& scene, Figure& figure);

}  // namespace pivotlab

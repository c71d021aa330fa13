#include "core/geometry/polyhedron.hpp"

#include "core/support/algorithms.hpp"
#include "core/support/index.hpp"

// The polyhedron is the slice t = 1 of the cone {(x, t) : limit t - normal'x >= 0, t >= 0}. The cone starts
// as the whole space, spanned by lines, and is cut by one inequality at a time.

namespace pivotlab {
namespace {

struct Ray {
  Vector direction;
  std::vector<std::size_t> tight;  ///< The inequalities so far that it meets with equality, in order.
};

/// With its first non-zero entry 1 or -1.
Vector normalised(const Vector& vector) {
  return scaled(
      vector, 1 / vector[position_if(vector, [](const Rational& x) { return !x.is_zero(); }).value()].abs());
}

class Cone {
 public:
  explicit Cone(std::size_t size)
      : lines(mapped(up_to(size), [&](std::size_t k) { return unit_vector(size, k); })) {}

  /// Keeps the part where row'v >= 0.
  void cut(const Vector& row) {
    const auto crossing = position_if(lines, [&](const Vector& line) { return !dot(row, line).is_zero(); });
    crossing ? cut_line(row, *crossing) : cut_rays(row);
    ++cuts_;
  }

  Matrix lines;
  std::vector<Ray> rays;

 private:
  // Half of that line remains, as a ray. Everything else is slid along it into the cutting plane.
  void cut_line(const Vector& row, std::size_t crossing) {
    const Vector half = scaled(lines[crossing], 1 / dot(row, lines[crossing]));
    lines.erase(lines.begin() + static_cast<std::ptrdiff_t>(crossing));
    for (Vector& line : lines) line = moved(line, half, -dot(row, line));
    for (Ray& ray : rays) {
      ray.direction = moved(ray.direction, half, -dot(row, ray.direction));
      ray.tight.push_back(cuts_);
    }
    rays.push_back({half, mapped(up_to(cuts_), [](std::size_t k) { return k; })});
  }

  // Two rays span a face exactly when no third is tight wherever both are.
  void cut_rays(const Vector& row) {
    const Vector values = mapped(rays, [&](const Ray& ray) { return dot(row, ray.direction); });
    std::vector<Ray> kept;
    for (const auto a : up_to(rays.size())) {
      if (values[a].sign() >= 0) kept.push_back(rays[a]);
      if (values[a].is_zero()) kept.back().tight.push_back(cuts_);
      for (std::size_t b = 0; b < rays.size() && values[a].sign() > 0; ++b) {
        if (values[b].sign() >= 0) continue;
        std::vector<std::size_t> both;
        std::set_intersection(rays[a].tight.begin(), rays[a].tight.end(), rays[b].tight.begin(),
                              rays[b].tight.end(), std::back_inserter(both));
        const auto is_third = [&](std::size_t c) {
          return c != a && c != b &&
                 std::includes(rays[c].tight.begin(), rays[c].tight.end(), both.begin(), both.end());
        };
        if (both.size() + lines.size() + 2 < row.size() || any_of(up_to(rays.size()), is_third)) continue;
        both.push_back(cuts_);
        kept.push_back(
            {normalised(moved(scaled(rays[b].direction, values[a]), rays[a].direction, -values[b])),
             std::move(both)});
      }
    }
    rays = std::move(kept);
  }

  std::size_t cuts_ = 0;
};

}  // namespace

std::optional<Generators> generators_of(const std::vector<HalfSpace>& half_spaces, std::size_t dimension,
                                        std::size_t most) {
  Cone cone(dimension + 1);
  cone.cut(unit_vector(dimension + 1, dimension));
  for (const HalfSpace& half : half_spaces) {
    Vector row = scaled(half.normal, -1);
    row.push_back(half.limit);
    cone.cut(row);
    if (cone.rays.size() > most) return std::nullopt;
  }
  Generators generators;
  const auto without_t = [](const Vector& v) { return Vector(v.begin(), v.end() - 1); };
  for (const Ray& ray : cone.rays) {
    const Rational& t = ray.direction.back();
    (t.is_zero() ? generators.rays : generators.points)
        .push_back(t.is_zero() ? normalised(without_t(ray.direction))
                               : scaled(without_t(ray.direction), 1 / t));
  }
  if (generators.points.empty()) return Generators();
  generators.lines = mapped(cone.lines, [&](const Vector& line) { return normalised(without_t(line)); });
  return generators;
}

}  // namespace pivotlab

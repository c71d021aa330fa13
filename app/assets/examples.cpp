#include "app/assets/examples.hpp"

#include "app/assets/assets.hpp"
#include "core/formats/text/writer.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab {
namespace {

/// An example's text begins with "title: ...".
std::string title_of(const std::string& text) {
  const std::size_t from = text.find(' ') + 1;
  return text.substr(from, text.find('\n') - from);
}

/// maximise the sum of 2^(n-j) x_j subject to the sum over j < i of 2^(i-j+1) x_j, plus x_i, <= 5^i.
Example klee_minty(std::size_t dimension) {
  Vector twos{1};
  while (twos.size() <= dimension) twos.push_back(2 * twos.back());
  Problem cube;
  cube.title = "The Klee-Minty cube of dimension " + std::to_string(dimension);
  Rational limit = 1;
  for (const auto i : up_to(dimension)) {
    cube.variables.push_back({"x" + std::to_string(i + 1), twos[dimension - 1 - i]});
    Terms terms;
    for (const auto j : up_to(i + 1)) terms.push_back({j, j == i ? 1 : twos[i - j + 1]});
    cube.constraints.push_back({default_row_name(i), terms, Relation::at_most, limit *= 5, {}, {}});
  }
  return {"klee-minty-" + std::to_string(dimension),
          "Pivot rules",
          cube.title,
          "The largest-coefficient rule takes " + (twos.back() - 1).str() + " pivots.",
          write_text(cube),
          {}};
}

}  // namespace

// Each line of the index holds a name, a topic, a lesson, and perhaps a tie-break.
const std::vector<Example>& examples() {
  static const auto all = [] {
    std::vector<Example> list;
    for (const auto& line : split(trimmed(example_file("index.tsv")), '\n')) {
      const auto fields = split(line, '\t');
      const std::string text(example_file(fields[0] + ".txt"));
      list.push_back({fields[0], fields.at(1), title_of(text), fields.at(2), text,
                      fields.size() > 3 ? spelled<Ties>(fields[3]) : std::nullopt});
    }
    return list;
  }();
  return all;
}

std::optional<Example> find_example(std::string_view name) {
  for (const Example& example : examples()) {
    if (example.name == name) return example;
  }
  const NameParts parts(name);
  const std::size_t dimension = parts.subscript().value_or(0);
  if (parts.stem != "klee-minty-" || dimension == 0 || dimension > largest_cube) return std::nullopt;
  return klee_minty(dimension);
}

std::vector<std::string> example_topics() {
  auto topics = mapped(examples(), [](const Example& example) { return example.topic; });
  topics.erase(std::unique(topics.begin(), topics.end()), topics.end());
  return topics;
}

}  // namespace pivotlab

#include "app/assets/examples.hpp"

#include "app/assets/assets.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab {
namespace {

/// An example begins with "title: ..." and "# lesson".
Example example_from(std::string name, std::string topic, std::string text) {
  const auto lines = split(text, '\n');
  return {std::move(name),       std::move(topic), lines.at(0).substr(lines[0].find(' ') + 1),
          lines.at(1).substr(2), std::move(text),  {}};
}

}  // namespace

const std::vector<Example>& examples() {
  static const auto all = [] {
    std::vector<Example> list;
    for (const auto& line : split(trimmed(example_file("index.tsv")), '\n')) {
      const auto fields = split(line, '\t');
      list.push_back(example_from(fields[0], fields.at(1), std::string(example_file(fields[0] + ".txt"))));
      if (fields.size() > 2) list.back().ties = spelled<Ties>(fields[2]);
    }
    return list;
  }();
  return all;
}

std::optional<Example> find_example(std::string_view name) {
  for (const Example& example : examples()) {
    if (example.name == name) return example;
  }
  return std::nullopt;
}

}  // namespace pivotlab

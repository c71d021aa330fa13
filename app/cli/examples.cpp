#include "app/assets/examples.hpp"

#include "app/cli/output.hpp"
#include "core/support/formatted.hpp"

namespace pivotlab::cli {
namespace {

std::string listing() {
  std::string text;
  for (const Example& example : examples())
    text += formatted("{:<23} {}. {}\n", example.name, example.title, example.lesson);
  return text + formatted("{:<23} The Klee-Minty cube of dimension N, from 1 to {}.\n", "klee-minty-N",
                          largest_cube);
}

}  // namespace

Command examples_command() {
  struct Arguments {
    std::optional<std::string> name;
    Output output;
  };
  const auto arguments = std::make_shared<Arguments>();
  std::vector<Option> options = {text_option("NAME", "NAME", "The example to print", arguments->name)};
  append(options, arguments->output.options());
  return {"examples", "List the built-in examples, or print one",
          "  pivotlab-cli examples\n  pivotlab-cli examples phase-one | pivotlab-cli solve -",
          std::move(options), [arguments] {
            const auto example = find_example(arguments->name.value_or(""));
            if (arguments->name && !example) {
              throw UsageError("there is no example " + in_quotes(*arguments->name) +
                               "; \"pivotlab-cli examples\" lists them");
            }
            arguments->output.write(Export::of(example ? example->text : listing()), {});
            return answered;
          }};
}

}  // namespace pivotlab::cli

#include "app/cli/output.hpp"
#include "core/formats/write.hpp"

namespace pivotlab::cli {

Command convert_command() {
  struct Arguments {
    Input input;
    Output output;
    std::optional<Format> to;
    SpreadsheetOption spreadsheet;
  };
  const auto arguments = std::make_shared<Arguments>();
  arguments->input.heeds_integers = true;
  std::vector<Option> options = arguments->input.options();
  append(options,
         {choice_option("--to", "The format to write", mapped(writable_formats, spell<Format>),
                        [arguments](const std::string& word) { arguments->to = spelled<Format>(word); }),
          arguments->spreadsheet.option()});
  append(options, arguments->output.options());
  return {"convert", "Write a problem in another format",
          "  pivotlab-cli convert problem.txt --to mps\n  pivotlab-cli convert model.lp --output model.csv",
          std::move(options), [arguments] {
            const auto format =
                arguments->to ? arguments->to : problem_format_of(arguments->output.file.value_or(""));
            if (!format) throw UsageError("say which format to write: --to text, cplex, mps or csv");
            const Written written = write_problem(arguments->input.problem(), *format);
            for (const std::string& warning : written.warnings)
              arguments->input.note(warning, Severity::warning);
            arguments->output.write(
                arguments->spreadsheet.applied_to(Export::of(written.text), format == Format::csv),
                arguments->input);
            return answered;
          }};
}

}  // namespace pivotlab::cli

#include "app/cli/output.hpp"

#include "app/platform/pdf.hpp"
#include "core/pages/pages.hpp"

namespace pivotlab::cli {

Command export_command() {
  struct Arguments {
    Input input;
    LogOutput output;
    std::optional<std::string> page;
  };
  const auto arguments = std::make_shared<Arguments>();
  arguments->output.log.hides_untyped = true;
  std::vector<Option> options = arguments->input.options("A worksheet");
  append(options, arguments->output.options());
  options.push_back(
      flag("--sensitivity", "End with the sensitivity report", arguments->output.log.sensitivity));
  auto pages = mapped(page_kinds(), [](const PageKind* kind) { return std::string(kind->name); });
  std::erase(pages, practise_page.name);
  options.push_back(choice_option("--page",
                                  "One page of the window, with its saved inputs, in place of the log", pages,
                                  [arguments](const std::string& name) { arguments->page = name; }));
  return {"export", "Print a saved log as it stands, with no further pivots",
          "  pivotlab-cli export work.pivot --format latex --output work.tex", std::move(options),
          [arguments] {
            Worksheet worksheet = arguments->input.open().worksheet.value();
            arguments->output.apply(worksheet);
            if (arguments->page) {
              const ReportOutput& to = arguments->output.to;
              const LogFormat format = to.chosen_format();
              const Export page = export_page(
                  worksheet, {worksheet.current, worksheet.views.of(*arguments->page)}, format, any_writer);
              to.output.write(to.spreadsheet.applied_to(page, format == LogFormat::csv), arguments->input,
                              format == LogFormat::worksheet);
            } else {
              arguments->output.write(worksheet, arguments->input);
            }
            return answered;
          }};
}

}  // namespace pivotlab::cli

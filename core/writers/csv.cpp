#include "core/writers/csv.hpp"

#include "core/formats/table/cells.hpp"
#include "core/support/algorithms.hpp"
#include "core/support/unicode.hpp"
#include "core/writers/plain.hpp"

namespace pivotlab {
namespace {

class CsvWriter final : public Writer {
 public:
  explicit CsvWriter(NumberStyle numbers) : numbers_(numbers) {}

  std::string part(const Document& document) override {
    std::string lines;
    for (const Block& block : document) {
      if (const auto* heading = std::get_if<Heading>(&block)) lines += field(heading->text) + "\n";
      if (const auto* paragraph = std::get_if<Paragraph>(&block)) lines += field(paragraph->text) + "\n";
      for (const auto& piece : is<Display>(block) ? std::get<Display>(block).pieces : Display().pieces) {
        lines += is<Grid>(piece)                 ? table(std::get<Grid>(piece))
                 : std::get<Text>(piece).empty() ? ""
                                                 : field(std::get<Text>(piece)) + "\n";
      }
    }
    return lines;
  }

 private:
  std::string field(const Text& text) const {
    const std::string plain(trimmed(plain_text(text, numbers_)));
    return text.atoms().size() == 1 && is<Rational>(text.atoms()[0]) ? plain : csv_text(plain);
  }

  std::string table(const Grid& shown) const {
    const Grid grid = shown.as_numbers ? shown.as_numbers() : shown;
    std::string lines = shown.caption.empty() ? "" : field(shown.caption) + "\n";
    for (std::size_t i = grid.arrow_row ? 1 : 0; i < grid.row_count; ++i) {
      const std::size_t count = grid.columns.size() - (grid.arrow_row ? 1 : 0);
      lines +=
          joined(mapped(up_to(count), [&](std::size_t j) { return field(printed_cell(grid, i, j).text); }),
                 ",") +
          "\n";
    }
    return lines;
  }

  NumberStyle numbers_;
};

}  // namespace

std::unique_ptr<Writer> csv_writer(NumberStyle numbers) { return std::make_unique<CsvWriter>(numbers); }

}  // namespace pivotlab

#include "app/platform/system_dialog.hpp"

#include "app/platform/files.hpp"
#include "app/platform/web/page.hpp"

namespace pivotlab {

// A file that is picked arrives later, as if it had been dropped. One that is saved becomes a download.
std::unique_ptr<SystemDialog> SystemDialog::show(const FileQuestion& question) {
  if (!question.is_save) page().call<void>("pickFiles");
  return std::make_unique<AnsweredDialog>(
      question.is_save ? Outcome::chosen : Outcome::cancelled,
      "/downloads/" + utf8_path(native_path(question.suggestion).filename()));
}

}  // namespace pivotlab

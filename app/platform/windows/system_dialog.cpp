#include "app/platform/system_dialog.hpp"

#include <windows.h>

#include "app/platform/files.hpp"

namespace pivotlab {

std::unique_ptr<SystemDialog> SystemDialog::show(const FileQuestion& question) {
  if (prefers_builtin()) return nullptr;
  const std::filesystem::path suggestion = native_path(question.suggestion);
  const std::wstring folder = suggestion.parent_path();
  const std::wstring title = native_path(question.title);
  std::wstring name = suggestion.filename();
  name.resize(32768);
  OPENFILENAMEW dialog{};
  dialog.lStructSize = sizeof dialog;
  dialog.hwndOwner = GetActiveWindow();
  dialog.lpstrFile = name.data();
  dialog.nMaxFile = static_cast<DWORD>(name.size());
  dialog.lpstrInitialDir = folder.c_str();
  dialog.lpstrTitle = title.c_str();
  dialog.Flags =
      OFN_EXPLORER | OFN_NOCHANGEDIR | (question.is_save ? OFN_OVERWRITEPROMPT : OFN_FILEMUSTEXIST);
  // The dialog is modal, and keeps the window's messages flowing until it closes.
  if ((question.is_save ? GetSaveFileNameW(&dialog) : GetOpenFileNameW(&dialog)) != 0)
    return std::make_unique<AnsweredDialog>(Outcome::chosen, utf8_path(name.c_str()));
  return std::make_unique<AnsweredDialog>(CommDlgExtendedError() == 0 ? Outcome::cancelled : Outcome::failed,
                                          "");
}

}  // namespace pivotlab

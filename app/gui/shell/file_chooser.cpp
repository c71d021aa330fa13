#include "app/gui/shell/file_chooser.hpp"

#include <utility>

#include "app/gui/draw/imgui_versions.hpp"
#include "app/gui/draw/widgets.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab::gui {

namespace fs = std::filesystem;

void FileChooser::start_in(const std::string& path) {
  std::error_code ignored;
  folder_ = fs::absolute(native_path(path), ignored).parent_path();
}

void FileChooser::ask(Sentence title, const std::optional<std::string>& name, Answer answer,
                      std::vector<std::string> other_extensions) {
  std::error_code ignored;
  title_ = title;
  is_save_ = name.has_value();
  enter(fs::is_directory(folder_, ignored) ? folder_ : fs::current_path(ignored));
  name_ = name.value_or("");
  extensions_ = {utf8_path(native_path(name_).extension())};
  append(extensions_, std::move(other_extensions));
  answer_ = std::move(answer);
  system_ = SystemDialog::show({title_, is_save_, utf8_path(folder_ / native_path(name_))});
}

void FileChooser::cancel() {
  answer_ = nullptr;
  system_.reset();
}

void FileChooser::enter(const fs::path& folder) {
  std::error_code error;
  folder_ = fs::weakly_canonical(folder, error);
  entries_.clear();
  for (fs::directory_iterator entry(folder_, error); !error && entry != fs::directory_iterator();
       entry.increment(error)) {
    std::error_code ignored;
    const std::string name = utf8_path(entry->path().filename());
    if (!name.starts_with('.')) entries_.push_back({!entry->is_directory(ignored), name});
  }
  std::sort(entries_.begin(), entries_.end(), [](const Entry& a, const Entry& b) {
    return a.is_file != b.is_file ? b.is_file : lower_case(a.name) < lower_case(b.name);
  });
  shown_text_ = utf8_path(folder_);
  for (const Entry& entry : entries_) shown_text_ += entry.name;
  entries_.insert(entries_.begin(), {false, ".."});
  warning_ = error ? tell<s::folder_unreadable>(error.message()) : "";
  to_replace_.clear();
  wants_keyboard_ = true;
}

void FileChooser::submit(const std::string& name, bool may_replace) {
  std::error_code ignored;
  const char* home = std::getenv("HOME");
  fs::path path =
      folder_ / native_path(name.starts_with("~/") && home != nullptr ? home + name.substr(1) : name);
  wants_keyboard_ = true;
  if (fs::is_directory(path, ignored)) {
    enter(path);
    if (!is_save_ || name == name_) name_.clear();
    return;
  }
  const std::string lowered = lower_case(name);
  if (is_save_ &&
      !any_of(extensions_, [&](const std::string& ending) { return lowered.ends_with(ending); })) {
    path += native_path(extensions_.front().substr(name.ends_with('.') ? 1 : 0));
    may_replace = may_replace && name == to_replace_;
  }
  const bool exists = fs::exists(path, ignored);
  if (is_save_ ? !exists || may_replace : exists) {
    chosen_ = utf8_path(path);
    folder_ = path.parent_path();
    return;
  }
  name_ = to_replace_ = name;
  warning_ = fill_plainly(is_save_ ? s::file_exists : s::file_is_missing, {utf8_path(path.filename())});
}

bool FileChooser::poll() {
  const auto outcome = system_ ? system_->poll() : SystemDialog::Outcome::waiting;
  if (outcome == SystemDialog::Outcome::waiting) return false;
  if (outcome == SystemDialog::Outcome::chosen) submit(system_->path(), true);
  if (outcome == SystemDialog::Outcome::cancelled) cancel();
  if (outcome == SystemDialog::Outcome::failed) warning_ = s::own_dialog;
  system_.reset();
  return true;
}

void FileChooser::deliver() {
  if (const auto path = std::exchange(chosen_, std::nullopt); path && answer_)
    std::exchange(answer_, nullptr)(*path);
}

void FileChooser::draw_entries(Frame& frame) {
  const float height =
      std::min(300 * frame.scale, ImGui::GetIO().DisplaySize.y * (frame.is_narrow ? 0.3F : 0.45F));
  const Pane pane("entries", {cursor(), cursor() + Point{room().x, height}}, Point{8, 6} * frame.scale,
                  frame.palette().panel, Pane::Scroll::vertical);
  std::optional<Entry> clicked;
  ImGuiListClipper clipper;
  clipper.Begin(static_cast<int>(entries_.size()));
  while (clipper.Step()) {
    for (int k = clipper.DisplayStart; k < clipper.DisplayEnd; ++k) {
      const Entry& entry = entries_[static_cast<std::size_t>(k)];
      const Point corner = cursor();
      if (ImGui::Selectable(("##" + std::to_string(k)).c_str(), entry.name == name_,
                            ImGuiSelectableFlags_AllowDoubleClick, {0, row_height(frame)}))
        clicked = entry;
      frame.landmark("file " + entry.name, last_item());
      ImGui::GetWindowDrawList()->AddText(
          vec(corner + Point{0, (row_height(frame) - ImGui::GetFontSize()) / 2}),
          entry.is_file ? frame.palette().ink : frame.palette().entering,
          (entry.name + (entry.is_file ? "" : "/")).c_str());
    }
  }
  if (!clicked) return;
  if (clicked->is_file) name_ = clicked->name;
  if (!clicked->is_file || ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left)) submit(clicked->name, false);
}

void FileChooser::draw(Frame& frame) {
  if (!begin_dialog(frame, named(title_, "file"), is_open() && !chosen_, 560)) return;
  if (system_) {
    wrapped_text(frame, s::choose_in_dialog, Mark::muted);
  } else {
    wrapped_text(frame, utf8_path(folder_), Mark::muted);
    draw_entries(frame);
    if (std::exchange(wants_keyboard_, false) || ImGui::IsWindowAppearing()) focus_next_field(frame);
    const bool entered = text_field(frame, "file name", name_, room().x, s::file_name_hint);
    const bool is_warned = !name_.empty() && name_ == to_replace_;
    if (!warning_.empty() && (is_warned || to_replace_.empty())) wrapped_text(frame, warning_, Mark::trouble);
    const std::string verb = named(!is_save_ ? s::open_file : is_warned ? s::replace_file : s::save, "file");
    if ((main_button(frame, verb, {}, !name_.empty()) || entered) && !name_.empty())
      submit(std::string(name_), is_warned);
    ImGui::SameLine();
  }
  if (button(frame, named(s::cancel, "file"))) cancel();
  ImGui::EndPopup();
}

}  // namespace pivotlab::gui

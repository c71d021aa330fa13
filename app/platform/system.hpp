#pragma once

#include <vector>

#include "app/platform/files.hpp"

// What differs between operating systems, below the window. Each of posix/ and windows/ defines all of it;
// the browser build uses posix/.

namespace pivotlab {

/// Readies the console for UTF-8, and gives the arguments in it, without the program's name.
std::vector<std::string> start_program(int argc, char** argv);
bool errors_go_to_terminal();
/// Why the window could not open or go on, shown where its user will see it.
void tell_failure(const std::string& message);
unsigned long process_number();
/// Where the running program is; the current folder if the system does not say.
std::filesystem::path program_folder();

bool flush_to_disk(std::FILE* file);
/// Nothing if another program holds the lock. The system frees it when the program ends, however it ends.
FileHandle try_lock(const std::filesystem::path& path);
/// Has Ctrl+C remove this file before it ends the program. An empty path takes that back.
void remove_on_interrupt(const std::filesystem::path& path);

enum class UserFolder { settings, state };
std::filesystem::path user_folder(UserFolder kind);

}  // namespace pivotlab

#pragma once

#include "core/log/export.hpp"

namespace pivotlab {

/// Whether this build, on this machine, can write PDF.
bool can_write_pdf();

/// `writer_for`, and PDF besides. Throws FileError if PDF is asked for and cannot be written.
std::unique_ptr<Writer> any_writer(LogFormat format, NumberStyle numbers);

}  // namespace pivotlab

// An open file that can be read at any offset, by us and by a child process.
#pragma once

#include <cstdio>
#include <filesystem>
#include <memory>

#include "take/decoding/file_bytes.h"

namespace cantoscope {

using OpenFile = std::shared_ptr<std::FILE>;

/// A file with no name, which goes when it is closed. Null on failure, with `errno` set.
OpenFile temporaryFile();
/// A pipe is copied to a temporary file. Throws `UserError`, also for more than `mostBytes`.
OpenFile openInputFile(const std::filesystem::path& file, uint64_t mostBytes);
/// Keeps the file open.
FileBytes contentsOf(const OpenFile& file);

}  // namespace cantoscope

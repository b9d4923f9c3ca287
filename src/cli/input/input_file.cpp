#include "cli/input/input_file.h"

#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstring>

#include "cli/files.h"
#include "take/limits.h"

namespace cantoscope {
namespace {

OpenFile owning(std::FILE* file) {
    return file == nullptr ? nullptr : OpenFile(file, [](std::FILE* open) { std::fclose(open); });
}

UserError systemError(const Path& file, const std::string& action) {
    return {file, action + ": " + std::strerror(errno)};
}

UserError tooLarge(const Path& file, uint64_t mostBytes) {
    return {file, "the file is larger than " + std::to_string(mostBytes / 1'000'000'000) + " GB"};
}

OpenFile copyOfPipe(const OpenFile& pipe, const Path& file, uint64_t mostBytes) {
    const std::string failure = "cannot copy it to a temporary file";
    OpenFile copy = temporaryFile();
    if (!copy) throw systemError(file, failure);
    std::string buffer(1 << 16, '\0');
    uint64_t total = 0;
    while (const size_t count = std::fread(buffer.data(), 1, buffer.size(), pipe.get())) {
        total += count;
        if (total > mostBytes) throw tooLarge(file, mostBytes);
        if (std::fwrite(buffer.data(), 1, count, copy.get()) != count) throw systemError(file, failure);
    }
    if (std::ferror(pipe.get()) != 0) throw systemError(file, "cannot read it");
    if (std::fflush(copy.get()) != 0) throw systemError(file, failure);
    return copy;
}

}  // namespace

OpenFile temporaryFile() { return owning(std::tmpfile()); }

OpenFile openInputFile(const Path& file, uint64_t mostBytes) {
    OpenFile open = owning(std::fopen(file.c_str(), "rb"));
    struct stat status {};
    if (!open || fstat(fileno(open.get()), &status) != 0) throw systemError(file, "cannot open it");
    if (S_ISDIR(status.st_mode)) throw UserError(file, "it is a folder, not a file");
    if (!S_ISREG(status.st_mode)) return copyOfPipe(open, file, std::min(mostBytes, largestFileInMemoryBytes));
    if (static_cast<uint64_t>(status.st_size) > mostBytes) throw tooLarge(file, mostBytes);
    return open;
}

FileBytes contentsOf(const OpenFile& file) {
    struct stat status {};
    fstat(fileno(file.get()), &status);
    return {static_cast<uint64_t>(status.st_size), [file](uint64_t offset, std::span<char> out) {
                const ssize_t count = pread(fileno(file.get()), out.data(), out.size(), static_cast<off_t>(offset));
                return static_cast<size_t>(std::max<ssize_t>(count, 0));
            }};
}

}  // namespace cantoscope

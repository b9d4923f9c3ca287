// A temporary folder for a test's files.
#pragma once

#include <filesystem>
#include <random>

#include "cli/files.h"

namespace cantoscope {

class ScratchFolder {
public:
    ScratchFolder() { std::filesystem::create_directories(folder_); }
    ~ScratchFolder() { std::filesystem::remove_all(folder_); }

    Path operator/(const std::string& name) const { return folder_ / name; }
    Path write(const std::string& name, std::string_view contents) const {
        writeFile(folder_ / name, contents);
        return folder_ / name;
    }

private:
    Path folder_ = std::filesystem::temp_directory_path() / ("cantoscope-" + std::to_string(std::random_device()()));
};

/// The message of the `UserError` that `action` throws; empty if it throws none.
template <typename Action>
std::string errorOf(const Action& action) {
    try {
        action();
    } catch (const UserError& error) {
        return error.what();
    }
    return "";
}

inline bool mentions(std::string_view text, std::string_view part) { return text.find(part) != std::string_view::npos; }

}  // namespace cantoscope

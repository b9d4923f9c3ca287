// Another program, started with no shell between, whose output is read through a pipe.
#pragma once

#include <sys/types.h>

#include <string>
#include <vector>

#include "cli/input/input_file.h"

namespace cantoscope {

class ChildProcess {
public:
    /// Looks for `command[0]` on the PATH, and gives it `input` as its standard input.
    ChildProcess(std::vector<std::string> command, const OpenFile& input);
    ChildProcess(const ChildProcess&) = delete;
    /// Ends the program if it still runs.
    ~ChildProcess();

    /// The `errno` that kept the program from starting, or 0.
    int startError() const noexcept { return startError_; }
    /// Shorter than `count` only at the end of the output.
    std::string read(size_t count);
    /// Waits for the program, whose output must have ended. True if it succeeded.
    bool finish();
    /// The start of what it wrote to standard error.
    std::string complaints() const;

private:
    OpenFile errors_ = temporaryFile();
    int output_ = -1;
    pid_t id_ = 0;
    int startError_ = 0;
    bool succeeded_ = false;
};

}  // namespace cantoscope

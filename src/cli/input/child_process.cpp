#include "cli/input/child_process.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <mutex>

extern char** environ;  // NOLINT(readability-redundant-declaration): macOS declares it in no header.

namespace cantoscope {

ChildProcess::ChildProcess(std::vector<std::string> command, const OpenFile& input) {
    // Another thread's child must not inherit this pipe, or its end would never come.
    static std::mutex starting;
    const std::lock_guard lock(starting);
    int ends[2];
    if (!errors_ || pipe(ends) != 0) {
        startError_ = errno;
        return;
    }
    for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
    output_ = ends[0];
    lseek(fileno(input.get()), 0, SEEK_SET);

    std::vector<char*> arguments(command.size() + 1);
    for (size_t i = 0; i < command.size(); ++i) arguments[i] = command[i].data();
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, fileno(input.get()), STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, fileno(errors_.get()), STDERR_FILENO);
    startError_ = posix_spawnp(&id_, command[0].c_str(), &actions, nullptr, arguments.data(), environ);
    if (startError_ != 0) id_ = 0;
    posix_spawn_file_actions_destroy(&actions);
    close(ends[1]);
}

ChildProcess::~ChildProcess() {
    if (id_ > 0) kill(id_, SIGKILL);
    finish();
    if (output_ >= 0) close(output_);
}

std::string ChildProcess::read(size_t count) {
    std::string bytes(count, '\0');
    size_t done = 0;
    while (done < count) {
        const ssize_t got = ::read(output_, bytes.data() + done, count - done);
        if (got > 0)
            done += got;
        else if (got == 0 || errno != EINTR)
            break;
    }
    bytes.resize(done);
    return bytes;
}

bool ChildProcess::finish() {
    if (id_ > 0) {
        int status = 0;
        while (waitpid(id_, &status, 0) < 0 && errno == EINTR) continue;
        succeeded_ = WIFEXITED(status) && WEXITSTATUS(status) == 0;
        id_ = 0;
    }
    return succeeded_;
}

std::string ChildProcess::complaints() const { return errors_ ? contentsOf(errors_).at(0, 4096) : ""; }

}  // namespace cantoscope

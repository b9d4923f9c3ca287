// What the browser keeps between visits, and what to tell the user when it cannot.
#pragma once

#include "ui/bridge/messages.h"

namespace cantoscope::ui {

class Storage {
public:
    explicit Storage(CommandSink send) : send_(std::move(send)) {}

    void keep(Shelf shelf, const std::string& key, const std::string& value) {
        send_(command::Store{shelf, key, value});
    }
    void forget(Shelf shelf, const std::string& key) { send_(command::Store{shelf, key, std::nullopt}); }

    /// Stays until it is dismissed. Empty if there is none.
    const std::string& notice() const { return notice_; }
    void report(std::string notice) { notice_ = std::move(notice); }
    void dismissNotice() { notice_.clear(); }

    void on(StorageProblem problem);

private:
    CommandSink send_;
    std::string notice_;
};

}  // namespace cantoscope::ui

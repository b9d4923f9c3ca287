// A value or the reason there is none. The WebAssembly builds have no exceptions.
#pragma once

#include <optional>
#include <string>
#include <utility>

namespace cantoscope {

/// Names the cause in words fit to show a user, without a capital or a full stop, so that it can follow a file name.
struct Failure {
    std::string reason;
};

template <typename T>
class [[nodiscard]] Result {
public:
    Result(T value) : value_(std::move(value)) {}
    Result(Failure failure) : failure_(std::move(failure)) {}

    explicit operator bool() const noexcept { return value_.has_value(); }
    T& operator*() noexcept { return *value_; }
    const T& operator*() const noexcept { return *value_; }
    T* operator->() noexcept { return &*value_; }
    const T* operator->() const noexcept { return &*value_; }
    const Failure& failure() const noexcept { return failure_; }

private:
    std::optional<T> value_;
    Failure failure_;
};

}  // namespace cantoscope

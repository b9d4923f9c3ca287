// Counts what a classifier answered for each true class.
#pragma once

#include <cstddef>
#include <vector>

namespace cantoscope {

/// Every share is from 0 to 1, and 0 when there is nothing to take it of.
class ConfusionMatrix {
public:
    explicit ConfusionMatrix(size_t classes = 0) : classes_(classes), counts_(classes * classes) {}

    void add(size_t truth, size_t answer) { ++counts_[truth * classes_ + answer]; }
    /// `other` has as many classes.
    ConfusionMatrix& operator+=(const ConfusionMatrix& other);

    size_t classes() const noexcept { return classes_; }
    size_t count(size_t truth, size_t answer) const { return counts_[truth * classes_ + answer]; }
    size_t examplesOf(size_t truth) const;
    size_t total() const;

    double accuracy() const;
    /// The share of the examples of `truth` that were given `answer`.
    double share(size_t truth, size_t answer) const;
    double recall(size_t label) const { return share(label, label); }
    double precision(size_t label) const;
    /// The harmonic mean of precision and recall.
    double fMeasure(size_t label) const;
    /// Over the classes that have examples, so a class that is only ever an answer can stand for "unsure".
    double meanRecall() const { return meanOf(&ConfusionMatrix::recall); }
    double meanFMeasure() const { return meanOf(&ConfusionMatrix::fMeasure); }

private:
    double meanOf(double (ConfusionMatrix::*measure)(size_t) const) const;

    size_t classes_;
    std::vector<size_t> counts_;
};

}  // namespace cantoscope

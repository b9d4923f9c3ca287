#include "learn/confusion_matrix.h"

#include <numeric>

namespace cantoscope {
namespace {

double ratioOrZero(double part, double whole) { return whole > 0 ? part / whole : 0; }

}  // namespace

ConfusionMatrix& ConfusionMatrix::operator+=(const ConfusionMatrix& other) {
    for (size_t i = 0; i < counts_.size(); ++i) counts_[i] += other.counts_[i];
    return *this;
}

size_t ConfusionMatrix::examplesOf(size_t truth) const {
    size_t sum = 0;
    for (size_t answer = 0; answer < classes_; ++answer) sum += count(truth, answer);
    return sum;
}

size_t ConfusionMatrix::total() const { return std::accumulate(counts_.begin(), counts_.end(), size_t{0}); }

double ConfusionMatrix::accuracy() const {
    size_t right = 0;
    for (size_t label = 0; label < classes_; ++label) right += count(label, label);
    return ratioOrZero(right, total());
}

double ConfusionMatrix::share(size_t truth, size_t answer) const {
    return ratioOrZero(count(truth, answer), examplesOf(truth));
}

double ConfusionMatrix::precision(size_t label) const {
    size_t answered = 0;
    for (size_t truth = 0; truth < classes_; ++truth) answered += count(truth, label);
    return ratioOrZero(count(label, label), answered);
}

double ConfusionMatrix::fMeasure(size_t label) const {
    return ratioOrZero(2 * precision(label) * recall(label), precision(label) + recall(label));
}

double ConfusionMatrix::meanOf(double (ConfusionMatrix::*measure)(size_t) const) const {
    double sum = 0;
    size_t present = 0;
    for (size_t label = 0; label < classes_; ++label) {
        if (examplesOf(label) == 0) continue;
        sum += (this->*measure)(label);
        ++present;
    }
    return ratioOrZero(sum, present);
}

}  // namespace cantoscope

#include "take/archive/take_writer.h"

#include "take/archive/limits.h"
#include "take/archive/lossless_sound.h"
#include "take/archive/stored_analysis.h"
#include "take/archive/trim.h"

namespace cantoscope::archive {

Fault TakeWriter::start(TakeDetails details, std::optional<Analysis> analysis) {
    if (const Fault fault = checkDetails(details); failed(fault)) return fault;
    samplesLeft_ = details.samples;
    if (kind_ == Kind::Link) {
        if (details.duration() > longestLinkTake) return Fault::TooLongForLink;
        opus_.emplace(details.sampleRate, details.samples, bitsPerSecond_);
        details.sampleRate = linkSampleRate;
        details.samples = opus_->storedSamples();
    }
    out_.addDeflated(detailsTag, bytesOf(formatDetails(details)));
    if (out_.fault() == Fault::TooLargeUnpacked) return Fault::TooMuchText;
    fitToSound(analysis, details.duration());
    if (analysis) writeAnalysis(*analysis, kind_, out_);
    return out_.fault();
}

Fault TakeWriter::append(std::span<const int16_t> samples) {
    if (samples.size() > samplesLeft_) return Fault::Damaged;
    samplesLeft_ -= samples.size();
    while (!samples.empty()) {
        const auto part = samples.first(std::min(samples.size(), mostSamplesInChunk - waiting_.size()));
        samples = samples.subspan(part.size());
        if (opus_) {
            if (const Fault fault = opus_->append(part, out_); failed(fault)) return fault;
        } else {
            waiting_.insert(waiting_.end(), part.begin(), part.end());
            if (waiting_.size() == mostSamplesInChunk) writeWaiting();
        }
    }
    return out_.fault();
}

Fault TakeWriter::finish() {
    if (samplesLeft_ > 0) return Fault::Cut;
    if (!waiting_.empty()) writeWaiting();
    const Fault fault = opus_ ? opus_->finish(out_) : Fault::None;
    return failed(fault) ? fault : out_.fault();
}

void TakeWriter::writeWaiting() {
    out_.add(losslessTag, encodeLossless(waiting_));
    waiting_.clear();
}

}  // namespace cantoscope::archive

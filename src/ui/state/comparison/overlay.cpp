#include "ui/state/comparison/overlay.h"

#include <utility>

#include "take/own_sound/mask.h"
#include "take/packet.h"
#include "ui/state/readings.h"

namespace cantoscope::ui {
namespace {

/// Leaves out a count-in and the silence at either end. All of a take that has no notes.
TimeRange singingIn(const Analysis& take) {
    constexpr Seconds breath = 0.4;
    if (take.notes.empty()) return {0, take.duration};
    // A slide has pitch but no note.
    const auto voiced = [](const Frame& frame) { return frame.voiced(); };
    const auto first = std::find_if(take.frames.begin(), take.frames.end(), voiced) - take.frames.begin();
    const auto end = take.frames.rend() - std::find_if(take.frames.rbegin(), take.frames.rend(), voiced);
    return {std::max(frameTime(first) - breath, 0.0), std::min(frameTime(end) + breath, take.duration)};
}

}  // namespace

void Overlay::choose() {
    player_.stop();
    session_.pause();
    send_(ComparisonCommand{command::ComparisonStep::ChooseOther});
}

void Overlay::transpose(int semitones) {
    constexpr int furthest = 48;
    if (std::abs(alignment_.semitones + semitones) <= furthest) alignment_.semitones += semitones;
}

void Overlay::toggleTurns() {
    if (sounding()) return player_.stop();
    if (!shown() || !session_.canPlay()) return;
    playTurn(PartSource::Shown);
}

void Overlay::playTurn(PartSource source) {
    const auto& selection = session_.selection();
    TimeRange part = selection.value_or(singingIn(session_.take().analysis));
    if (source == PartSource::Other) {
        const Seconds length = analysis().duration;
        const auto within = [&](Seconds time) { return std::clamp(alignment_.toOther(time), 0.0, length); };
        part = selection ? TimeRange{within(part.low), within(part.high)} : singingIn(analysis());
    }
    if (part.size() <= 0)
        return send_(ComparisonCommand{command::Warn{"The other take has no sound under this selection."}});
    player_.play({source, part.low, part.high});
}

void Overlay::swap() {
    player_.stop();
    send_(ComparisonCommand{command::ComparisonStep::SwapTakes});
}

void Overlay::end() {
    player_.stop();
    other_.reset();
    send_(ComparisonCommand{command::ComparisonStep::DropOther});
}

void Overlay::keepInView(Viewport& viewport) const {
    if (!shown()) return viewport.setCompanion(std::nullopt, 0);
    const TimeRange time = viewport.time();
    auto notes = sungRange(analysis().frames, {alignment_.toOther(time.low), alignment_.toOther(time.high)});
    const auto shift = static_cast<Semitones>(alignment_.semitones);
    if (notes) notes = NoteRange{notes->low + shift, notes->high + shift};
    viewport.setCompanion(notes, alignment_.toShown(analysis().duration));
}

void Overlay::reconcile() {
    if (sounding() && !shown()) player_.stop();
    if (session_.isolated() || std::exchange(takeNumber_, session_.takeNumber()) == session_.takeNumber()) return;
    if (other_) end();
}

void Overlay::onPacket(std::span<const uint8_t> packet) {
    Take take;
    arriving_ = applyPacket(packet, take) ? std::move(take.analysis) : Analysis{};
    arriving_.epochs = std::vector<Epoch>();
}

void Overlay::on(const event::OtherTake& other) {
    player_.stop();
    // If that annotation cannot be read, all the pitch is drawn; opening the take itself says why.
    removeOwnSound(arriving_, other.annotations, other.annotationShift);
    other_ = {std::exchange(arriving_, {}), other.title};
    if (other.swapped) {
        alignment_ = alignment_.swapped();
        return;
    }
    const auto byExercise = alignByExercise(details_, other);
    alignment_ = byExercise ? *byExercise : alignByFirstNote(session_.notes(), analysis().notes);
    adjusting_ = false;
}

void Overlay::on(event::PartPlayback playback) {
    const auto heard = sounding();
    player_.on(playback);
    if (!heard) return;
    const bool other = heard == PartSource::Other;
    session_.seek(other ? alignment_.toShown(playback.position) : playback.position);
    if (playback.state == PartState::Finished && (!other || session_.looping()))
        playTurn(other ? PartSource::Shown : PartSource::Other);
}

}  // namespace cantoscope::ui

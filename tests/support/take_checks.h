// What must hold for any take that a reader lets through, for the property tests and the fuzzers alike.
#pragma once

#include "take/archive/exports.h"
#include "take/archive/take_document.h"
#include "take/archive/trim.h"
#include "voice/register/breaks.h"

namespace cantoscope::archive {

inline std::string_view flawInAnalysis(const Analysis& analysis) {
    for (const Frame& frame : analysis.frames) {
        if (!std::isfinite(frame.f0 + frame.level + frame.peak + frame.periodicity)) return "a frame is not finite";
        if (frame.vowel > Vowel::None || frame.inputProblem > InputProblem::Accompaniment) return "an unknown choice";
    }
    for (const RegisterBreak& change : findRegisterBreaks(analysis.frames)) {
        if (change.pitch <= 0) return "a break has no pitch";
    }
    const auto earlier = [](const Epoch& a, const Epoch& b) { return a.time < b.time; };
    if (!std::is_sorted(analysis.epochs.begin(), analysis.epochs.end(), earlier)) return "epochs are out of order";
    Seconds reached = 0;
    for (const Note& note : analysis.notes) {
        if (!(note.start >= reached && note.end > note.start && note.pitch > 0)) return "a note is out of place";
        if (note.vibrato && (note.vibrato->start < note.start || note.vibrato->end > note.end))
            return "a stray vibrato";
        reached = note.end;
    }
    return reached > frameTime(analysis.frames.size()) ? "a note lies beyond the frames" : "";
}

/// Empty if there is none. Also trims and exports the take, for the sanitizers to watch.
inline std::string_view flawIn(TakeDocument take) {
    if (take.sound.size() != take.details.samples) return "the sound has the wrong length";
    for (int pass = 0; pass < 2; ++pass) {
        const Seconds duration = take.details.duration();
        for (const Comment& comment : take.details.comments) {
            if (!(comment.start >= 0 && comment.end.value_or(comment.start) <= duration)) return "a stray comment";
        }
        const Analysis analysis = take.analysis.value_or(Analysis());
        if (const auto flaw = flawInAnalysis(analysis); !flaw.empty()) return flaw;
        const std::string exported = exportCsv(take.details, analysis) + exportTextGrid(take.details, analysis);
        if (exported.find('\0') != std::string::npos) return "an export holds a null character";
        trim(take.details, take.analysis, duration / 3, duration * 0.9);
    }
    return "";
}

}  // namespace cantoscope::archive

#include "voice/analyzer.h"

#include <array>

#include "dsp/biquad.h"
#include "dsp/resampler.h"
#include "voice/frame_spectrum.h"
#include "voice/glottis/epoch_tracker.h"
#include "voice/input_monitor.h"
#include "voice/pitch/melody/melody_finder.h"
#include "voice/pitch/periodicity.h"
#include "voice/pitch/refine.h"
#include "voice/pitch/steadiness.h"
#include "voice/register/register_tracker.h"
#include "voice/timbre/vowel_tracker.h"
#include "voice/vibrato/vibrato_tracker.h"

namespace cantoscope {
namespace {

/// Frames by which the choice of pitch trails the newest spectrum.
constexpr int lookaheadOf(Pass pass) { return pass == Pass::Live ? 1 : 50; }
static_assert(frameWindowLength / 2 + hopSamples * lookaheadOf(Pass::Live) >= SixFeatureExtractor::reach);

/// Takes out offset and rumble, and leaves the lowest note.
constexpr Hertz rumbleCorner = 30;
/// Input is taken in pieces that end at fixed positions, which is what makes results independent of block size.
constexpr size_t pieceLength = 64;
/// Float files may exceed full scale, but not by this much unless they are damaged.
constexpr float largestSample = 64;

std::unique_ptr<PitchFinder> makePitchFinder(bool accompanied) {
    if (accompanied) return std::make_unique<MelodyFinder>();
    return std::make_unique<PeriodicityAnalyzer>();
}

}  // namespace

struct Analyzer::State {
    State(int rate, const AnalyzerOptions& options, Pass pass)
        : inputRate(rate),
          lookahead(lookaheadOf(pass)),
          accompanied(options.accompanied),
          resampler(rate, analysisRate),
          audio((lookahead + 2) * hopSamples + 3 * frameWindowLength),
          finder(makePitchFinder(accompanied)),
          path(finder->pathCosts(), lookahead),
          registerTracker(options.registerModel),
          vibratoTracker(accompanied),
          monitor(rate) {}

    void takePiece(AnalysisListener& listener) noexcept;
    void takeAudio(std::span<float> samples, AnalysisListener& listener) noexcept;
    Frame describe(int64_t centre, const PitchCandidate& pitch) noexcept;

    int inputRate;
    int lookahead;
    bool accompanied;
    std::array<float, pieceLength> piece{};
    size_t pieceFill = 0;
    int64_t inputSamples = 0;
    /// The length at `analysisRate`, once the end is known.
    int64_t finalSamples = std::numeric_limits<int64_t>::max();
    int64_t newestFrame = 0;

    Resampler resampler;
    Biquad rumbleFilter = Biquad::highPass(rumbleCorner / analysisRate);
    SampleHistory audio;
    Spectrum spectrum = makeFrameSpectrum();
    /// The power spectra of the frames that wait for their pitch.
    Recent<std::vector<float>> spectra{static_cast<size_t>(lookahead + 1), std::vector<float>(spectrum.power().size())};
    std::unique_ptr<PitchFinder> finder;
    PitchPath path;
    SteadinessGate steadiness;
    RegisterTracker registerTracker;
    VowelTracker vowelTracker;
    EpochTracker epochTracker;
    VibratoTracker vibratoTracker;
    InputMonitor monitor;
};

void Analyzer::State::takePiece(AnalysisListener& listener) noexcept {
    monitor.hearInput(piece);
    std::array<float, hopSamples> resampled;
    for (std::span<const float> input = piece; !input.empty();) {
        takeAudio(resampler.process(input, resampled), listener);
    }
    pieceFill = 0;
}

/// At most one hop at a time.
void Analyzer::State::takeAudio(std::span<float> samples, AnalysisListener& listener) noexcept {
    const int64_t wanted = std::clamp<int64_t>(finalSamples - audio.end(), 0, static_cast<int64_t>(samples.size()));
    if (wanted > 0) listener.onAudio(samples.first(wanted));
    rumbleFilter.filter(samples);
    audio.append(samples);

    const int64_t newestCentre = newestFrame * hopSamples;
    if (audio.end() < newestCentre + finder->reach()) return;
    spectrum.analyze(audio.around(newestCentre, spectrum.windowLength()));
    std::copy(spectrum.power().begin(), spectrum.power().end(), spectra[newestFrame].begin());
    monitor.hearSpectrum(spectrum);
    const PitchCandidates newest = finder->next(audio, newestCentre, spectrum.power());
    const PitchCandidate pitch = path.next(newest);
    const int64_t centre = (newestFrame++ - lookahead) * hopSamples;
    if (centre < 0 || centre >= finalSamples) return;
    Frame frame = describe(centre, pitch);
    if (lookahead == lookaheadOf(Pass::Live)) frame.comingF0 = newest.clearChangeFrom(frame.f0, finder->certainty());
    listener.onFrame(frame);
    if (!accompanied) listener.onEpochs(epochTracker.next(audio, centre, frame));
}

Frame Analyzer::State::describe(int64_t centre, const PitchCandidate& pitch) noexcept {
    Frame frame;
    frame.f0 = accompanied ? pitch.f0 : refinePitch(spectra[centre / hopSamples], frameBinWidth, pitch);
    frame.periodicity = pitch.periodicity;
    frame.level = levelAround(audio, centre);
    const float peak = largestMagnitude(audio.around(centre, hopSamples));
    frame.peak = powerToDecibels(peak * peak);
    frame.steady = steadiness.next(frame);
    if (!accompanied) {
        frame.registerScore = registerTracker.next(audio, centre, spectra[centre / hopSamples], frame);
        frame.vowel = vowelTracker.next(spectra[centre / hopSamples], frame);
    }
    vibratoTracker.next(frame);
    frame.inputProblem = monitor.next(frame);
    return frame;
}

Analyzer::Analyzer(int inputRate, const AnalyzerOptions& options, Pass pass)
    : state_(std::make_unique<State>(inputRate, options, pass)) {}

Analyzer::~Analyzer() = default;

void Analyzer::process(std::span<const float> samples, AnalysisListener& listener) noexcept {
    State& state = *state_;
    state.inputSamples += static_cast<int64_t>(samples.size());
    while (!samples.empty()) {
        const auto part = samples.first(std::min(samples.size(), pieceLength - state.pieceFill));
        std::transform(part.begin(), part.end(), state.piece.begin() + state.pieceFill,
                       [](float sample) { return std::abs(sample) < largestSample ? sample : 0; });
        samples = samples.subspan(part.size());
        state.pieceFill += part.size();
        if (state.pieceFill == pieceLength) state.takePiece(listener);
    }
}

void Analyzer::finish(AnalysisListener& listener) noexcept {
    State& state = *state_;
    state.finalSamples = state.inputSamples * analysisRate / state.inputRate;
    while ((state.newestFrame - state.lookahead) * hopSamples < state.finalSamples) {
        std::fill(state.piece.begin() + state.pieceFill, state.piece.end(), 0.0F);
        state.takePiece(listener);
    }
    listener.onEpochs(state.epochTracker.finish());
}

}  // namespace cantoscope

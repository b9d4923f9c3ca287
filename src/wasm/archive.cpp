// Entry points of archive.wasm: take files, links and exports (web/src/archive/archive_core.ts).
// Runs in a worker. One instance serves one job. Calls take their input from the inbox and leave their result in the
// outbox; those that return a Fault give 0 on success.
#include <emscripten.h>

#include <cstring>

#include "take/archive/exports.h"
#include "take/archive/stored_analysis.h"
#include "take/archive/take_reader.h"
#include "take/archive/take_writer.h"
#include "take/archive/trim.h"
#include "take/own_sound/mask.h"
#include "take/packet.h"

using namespace cantoscope;
using namespace cantoscope::archive;

namespace {

Bytes inbox;
Bytes outbox;
TakeDetails details;
std::optional<Analysis> analysis;
std::optional<TakeWriter> writer;
std::optional<TakeReader> reader;
std::optional<SoundConverter> converter;

void answer(ByteSpan bytes) { outbox.assign(bytes.begin(), bytes.end()); }

std::vector<int16_t> samplesInInbox() {
    std::vector<int16_t> samples(inbox.size() / sizeof(int16_t));
    std::memcpy(samples.data(), inbox.data(), samples.size() * sizeof(int16_t));
    return samples;
}

Fault withChunks(Fault fault) {
    outbox = writer->takeChunks();
    return fault;
}

/// An ArchiveProblem (web/src/archive/take_document.ts).
std::string problemOf(Fault fault) {
    switch (fault) {
        case Fault::NotOurs: return "notOurs";
        case Fault::Cut: return "cut";
        case Fault::Damaged: return "damaged";
        case Fault::Newer: return "newer";
        case Fault::None:
        case Fault::NoSound:
        case Fault::NoMemory: return "failed";
        default: return "tooLarge";
    }
}

/// Of what the screen shows as sung.
void answerWithExport(std::string (*write)(const TakeDetails&, const Analysis&)) {
    if (analysis) removeOwnSound(*analysis, details.annotations, details.annotationShift);
    answer(bytesOf(analysis ? write(details, *analysis) : ""));
}

}  // namespace

extern "C" {

EMSCRIPTEN_KEEPALIVE uint8_t* archiveInbox(size_t bytes) {
    inbox.resize(bytes);
    return inbox.data();
}

EMSCRIPTEN_KEEPALIVE const uint8_t* archiveOutbox() { return outbox.data(); }
EMSCRIPTEN_KEEPALIVE size_t archiveOutboxBytes() { return outbox.size(); }

/// The inbox names the subject. Answers with the problem, a line feed and the reason.
EMSCRIPTEN_KEEPALIVE void archiveDescribe(Fault fault) {
    answer(bytesOf(problemOf(fault) + '\n' + describe(fault, textOf(inbox)).reason));
}

EMSCRIPTEN_KEEPALIVE Fault archiveSetDetails() { return parseDetails(textOf(inbox), details); }
EMSCRIPTEN_KEEPALIVE void archiveGetDetails() { answer(bytesOf(formatDetails(details))); }

EMSCRIPTEN_KEEPALIVE Fault archiveSetAnalysis() {
    const Fault fault = decodeAnalysis(inbox, analysis.emplace(Analysis()));
    if (details.samples > 0) fitToSound(analysis, details.duration());
    return fault;
}

EMSCRIPTEN_KEEPALIVE Fault archiveAddPacket() {
    Take take{.analysis = analysis ? std::move(*analysis) : Analysis()};
    if (!applyPacket(inbox, take)) return Fault::Damaged;
    analysis = std::move(take.analysis);
    // The sound of earlier packets is not kept, so a live take's length is that of its frames.
    const Seconds framed = frameTime(analysis->frames.size());
    if (std::abs(analysis->duration - framed) > frameTime(1)) analysis->duration = framed;
    return Fault::None;
}

/// These four answer with nothing if there is no analysis.
EMSCRIPTEN_KEEPALIVE void archiveGetAnalysis() { outbox = analysis ? encodeAnalysis(*analysis) : Bytes(); }
EMSCRIPTEN_KEEPALIVE void archiveGetPacket() { outbox = analysis ? packAnalysis(*analysis) : Bytes(); }
EMSCRIPTEN_KEEPALIVE void archiveGetCsv() { answerWithExport(exportCsv); }
EMSCRIPTEN_KEEPALIVE void archiveGetTextGrid() { answerWithExport(exportTextGrid); }

/// Returns the first sample that is kept.
EMSCRIPTEN_KEEPALIVE double archiveTrim(Seconds start, Seconds end) {
    return static_cast<double>(trim(details, analysis, start, end));
}

/// Turns the next samples into the app's packet of sound.
EMSCRIPTEN_KEEPALIVE void archivePackSound() {
    if (!converter) converter.emplace(details.sampleRate, analysisRate, details.samples);
    std::vector<float> converted;
    converter->convert(samplesInInbox(), converted);
    PacketWriter packet(static_cast<Seconds>(converted.size()) / analysisRate);
    packet.onAudio(converted);
    answer(packet.bytes());
}

/// Writes a link if there is a bit rate, and otherwise a file. This and the next two answer with chunks.
EMSCRIPTEN_KEEPALIVE Fault archiveStartWriting(int bitsPerSecond) {
    writer.emplace(bitsPerSecond > 0 ? Kind::Link : Kind::File, bitsPerSecond);
    return withChunks(writer->start(details, std::exchange(analysis, std::nullopt)));
}

EMSCRIPTEN_KEEPALIVE Fault archiveWriteSound() { return withChunks(writer->append(samplesInInbox())); }
EMSCRIPTEN_KEEPALIVE Fault archiveFinishWriting() { return withChunks(writer->finish()); }
EMSCRIPTEN_KEEPALIVE void archiveGetHeader() { outbox = writer->header(); }

EMSCRIPTEN_KEEPALIVE void archiveStartReading(double bytes) { reader.emplace(static_cast<uint64_t>(bytes)); }
EMSCRIPTEN_KEEPALIVE size_t archiveWanted() { return reader->wanted(); }

/// Answers with samples. After the last piece, the details and the analysis are those of the take that was read.
EMSCRIPTEN_KEEPALIVE Fault archiveRead() {
    if (const Fault fault = reader->feed(inbox); failed(fault)) return fault;
    answer({reinterpret_cast<const uint8_t*>(reader->sound().data()), reader->sound().size_bytes()});
    if (reader->wanted() == 0) {
        details = *reader->details();
        analysis = std::move(reader->analysis());
    }
    return Fault::None;
}
}

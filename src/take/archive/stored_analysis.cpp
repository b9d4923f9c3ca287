#include "take/archive/stored_analysis.h"

#include "take/archive/limits.h"
#include "take/archive/tables.h"
#include "take/archive/trim.h"

namespace cantoscope::archive {
namespace {

constexpr size_t mostRowsInChunk = 32768;

template <typename Row>
void writeTable(const Table<Row>& table, std::span<const Row> rows, Kind kind, ContainerWriter& out) {
    for (size_t first = 0; first < rows.size(); first += mostRowsInChunk) {
        const auto part = rows.subspan(first, std::min(mostRowsInChunk, rows.size() - first));
        Bytes payload;
        putSized(payload, bytesOf(table.name));
        putVarint(payload, part.size());
        std::vector<double> values(part.size());
        for (const Column<Row>& column : table.columns) {
            const std::optional<Coding> coding = kind == Kind::Link ? column.inLink : column.inFile;
            if (!coding) continue;
            std::transform(part.begin(), part.end(), values.begin(), column.get);
            putSized(payload, bytesOf(column.name));
            putSized(payload, encodeColumn(values, *coding));
        }
        out.addDeflated(rowsTag, payload);
    }
}

template <typename Row>
Fault readRows(const Table<Row>& table, ByteReader in, Seconds duration, std::vector<Row>& rows) {
    const uint64_t count = in.varint();
    if (count == 0 || count > mostRowsInChunk) return Fault::Damaged;
    const size_t first = rows.size();
    if (static_cast<double>(first + count) > 1 + (duration + 1) * table.mostRowsPerSecond) {
        return Fault::TooLargeUnpacked;
    }
    rows.resize(first + count, table.blank);
    std::vector<double> values(count);
    while (!in.rest().empty()) {
        const std::string_view name = textOf(in.sized());
        const ByteSpan stored = in.sized();
        for (const Column<Row>& column : table.columns) {
            if (column.name != name) continue;
            if (const Fault fault = decodeColumn(stored, values); failed(fault)) return fault;
            for (size_t i = 0; i < count; ++i) {
                if (values[i] >= column.least && values[i] <= column.most) column.set(rows[first + i], values[i]);
            }
        }
    }
    return in.ok() ? Fault::None : Fault::Damaged;
}

}  // namespace

void writeAnalysis(const Analysis& analysis, Kind kind, ContainerWriter& out) {
    std::vector<Frame> rounded;
    if (kind == Kind::Link) {
        std::transform(analysis.frames.begin(), analysis.frames.end(), std::back_inserter(rounded), roundedForLink);
    }
    writeTable<Analysis>(summaryTable(), {&analysis, 1}, kind, out);
    writeTable<Frame>(frameTable(), kind == Kind::Link ? rounded : analysis.frames, kind, out);
    writeTable<Epoch>(epochTable(), analysis.epochs, kind, out);
    writeTable<Note>(noteTable(), analysis.notes, kind, out);
}

Fault readAnalysisChunk(ByteSpan payload, ContainerReader& container, Seconds longest,
                        std::optional<Analysis>& analysis) {
    Bytes unpacked;
    if (const Fault fault = container.unpack(payload, unpacked); failed(fault)) return fault;
    ByteReader in(unpacked);
    const std::string_view name = textOf(in.sized());
    if (name == summaryTable().name) {
        if (analysis) return Fault::Damaged;
        std::vector<Analysis> summary;
        const Fault fault = readRows(summaryTable(), in, 0, summary);
        if (!failed(fault)) analysis = summary[0];
        return fault;
    }
    if (name == frameTable().name)
        return analysis ? readRows(frameTable(), in, longest, analysis->frames) : Fault::Damaged;
    if (name == epochTable().name)
        return analysis ? readRows(epochTable(), in, longest, analysis->epochs) : Fault::Damaged;
    if (name == noteTable().name)
        return analysis ? readRows(noteTable(), in, longest, analysis->notes) : Fault::Damaged;
    return in.ok() ? Fault::None : Fault::Damaged;
}

Bytes encodeAnalysis(const Analysis& analysis) {
    ContainerWriter out(Kind::Analysis);
    writeAnalysis(analysis, Kind::Analysis, out);
    return out.whole();
}

Fault decodeAnalysis(ByteSpan bytes, Analysis& analysis) {
    ContainerReader container(bytes.size());
    std::optional<Analysis> read;
    for (ByteReader in(bytes); container.wanted() > 0;) {
        std::optional<Chunk> chunk;
        Fault fault = container.feed(in.bytes(std::min(container.wanted(), in.rest().size())), chunk);
        if (!failed(fault) && container.kind() != Kind::Analysis) return Fault::NotOurs;
        if (chunk) {
            const Seconds longest = read ? read->duration : 0;
            fault = chunk->tag == rowsTag ? readAnalysisChunk(chunk->payload, container, longest, read) : chunk->skip();
        }
        if (failed(fault)) return fault;
    }
    if (!read) return Fault::Damaged;
    analysis = std::move(*read);
    confine(analysis, analysis.duration);
    return Fault::None;
}

}  // namespace cantoscope::archive

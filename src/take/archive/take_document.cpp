#include "take/archive/take_document.h"

#include "take/archive/take_reader.h"
#include "take/archive/take_writer.h"

namespace cantoscope::archive {

Result<Bytes> encodeTake(const TakeDocument& take, Kind kind, int bitsPerSecond) {
    TakeWriter writer(kind, bitsPerSecond);
    Fault fault = writer.start(take.details, take.analysis);
    if (!failed(fault)) fault = writer.append(take.sound);
    if (!failed(fault)) fault = writer.finish();
    if (failed(fault)) return describe(fault, kind == Kind::Link ? "link" : "file");
    Bytes bytes = writer.takeChunks();
    const Bytes header = writer.header();
    bytes.insert(bytes.begin(), header.begin(), header.end());
    return bytes;
}

Fault decodeTake(ByteSpan bytes, TakeDocument& take) {
    TakeReader reader(bytes.size());
    std::vector<int16_t> sound;
    for (ByteReader in(bytes); reader.wanted() > 0;) {
        if (const Fault fault = reader.feed(in.bytes(std::min(reader.wanted(), in.rest().size()))); failed(fault)) {
            return fault;
        }
        sound.insert(sound.end(), reader.sound().begin(), reader.sound().end());
    }
    take = {*reader.details(), std::move(reader.analysis()), std::move(sound)};
    return Fault::None;
}

}  // namespace cantoscope::archive

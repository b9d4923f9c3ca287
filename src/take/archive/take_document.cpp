#include "take/archive/take_document.h"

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

}  // namespace cantoscope::archive

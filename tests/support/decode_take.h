// A whole file or link at once. The app and the CLI read them piece by piece.
#pragma once

#include "take/archive/take_document.h"
#include "take/archive/take_reader.h"

namespace cantoscope::archive {

inline Fault decodeTake(ByteSpan bytes, TakeDocument& take) {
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

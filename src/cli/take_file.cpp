#include "cli/take_file.h"

#include <fstream>

#include "take/archive/take_reader.h"

namespace cantoscope {
namespace {

archive::Bytes nextPiece(std::istream& stream, size_t size) {
    archive::Bytes piece(size);
    stream.read(reinterpret_cast<char*>(piece.data()), static_cast<std::streamsize>(size));
    piece.resize(static_cast<size_t>(stream.gcount()));
    return piece;
}

}  // namespace

bool isTakeFile(const Path& file) {
    std::error_code ignored;
    if (!std::filesystem::is_regular_file(file, ignored)) return false;
    std::ifstream stream(file, std::ios::binary);
    return archive::kindOf(nextPiece(stream, archive::signatureBytes)).has_value();
}

archive::TakeDocument readTakeFile(const Path& file, const SoundSink& onSound) {
    std::ifstream stream(file, std::ios::binary);
    archive::TakeReader reader(std::filesystem::file_size(file));
    while (reader.wanted() > 0) {
        const archive::Fault fault = reader.feed(nextPiece(stream, reader.wanted()));
        if (failed(fault)) throw UserError(file, describe(fault, "file").reason);
        if (!reader.sound().empty()) onSound(*reader.details(), reader.sound());
    }
    return {*reader.details(), std::move(reader.analysis())};
}

}  // namespace cantoscope

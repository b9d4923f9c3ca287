#include "take/decoding/sound_source.h"

#include "take/decoding/miniaudio_source.h"
#include "take/decoding/mp3_layout.h"
#include "take/decoding/ogg_sources.h"
#include "take/decoding/wave_layout.h"

namespace cantoscope {
namespace {

enum class Container { Wave, Flac, Mp3, Vorbis, Opus, Platform, Unknown };

/// Taggers put ID3 tags, with pictures of any size, before MP3, AAC and even FLAC.
FileBytes withoutId3Tags(const FileBytes& file) {
    constexpr size_t headerBytes = 10;
    constexpr int mostTags = 16;
    uint64_t start = 0;
    for (int tags = 0; tags < mostTags; ++tags) {
        const std::string header = file.at(start, headerBytes);
        if (header.size() < headerBytes || !header.starts_with("ID3") || header[3] < 2 || header[3] > 4) break;
        uint64_t size = 0;
        for (size_t i = 6; i < headerBytes; ++i) size = size << 7 | (header[i] & 0x7F);
        const bool hasFooter = (header[5] & 0x10) != 0;
        start += headerBytes + size + (hasFooter ? headerBytes : 0);
    }
    return file.part(start);
}

bool startsLikePlatformContainer(std::string_view head) {
    // MP4 and QuickTime start with the size and the name of a box.
    for (const std::string_view box : {"ftyp", "moov", "mdat", "wide", "free"}) {
        if (hasTagAt(head, 4, box) && (head[0] == 0 || box == "ftyp")) return true;
    }
    // Matroska and WebM, CAF, AMR, Windows Media, Flash video, Sun audio, WavPack, Monkey's Audio.
    for (const std::string_view tag :
         {"\x1A\x45\xDF\xA3", "caff", "#!AMR", "\x30\x26\xB2\x75", "FLV\x01", ".snd", "wvpk", "MAC "}) {
        if (head.starts_with(tag)) return true;
    }
    const uint64_t word = unsignedAt(head, 0, 4, ByteOrder::Big);
    const bool isRawAac = (word >> 16 & 0xFFF6) == 0xFFF0;
    const bool isMpegProgramme = word == 0x1BA;
    const bool isMpegTransport = hasTagAt(head, 0, "G") && hasTagAt(head, 188, "G") && hasTagAt(head, 376, "G");
    return isRawAac || isMpegProgramme || isMpegTransport || (head.starts_with("RIFF") && hasTagAt(head, 8, "AVI "));
}

Container containerOf(const FileBytes& file) {
    const std::string head = file.at(0, 1024);
    const auto holds = [&](std::string_view tag) { return head.find(tag) != std::string::npos; };
    if (startsLikePlatformContainer(head)) return Container::Platform;
    if (startsLikeWave(head)) return hasForeignWaveEncoding(file) ? Container::Platform : Container::Wave;
    if (head.starts_with("fLaC")) return Container::Flac;
    if (head.starts_with("OggS")) {
        if (holds("OpusHead")) return Container::Opus;
        if (holds("\x01vorbis")) return Container::Vorbis;
        return holds("\177FLAC") ? Container::Flac : Container::Platform;
    }
    return findMp3Layout(file) ? Container::Mp3 : Container::Unknown;
}

}  // namespace

OpenedSource openSoundSource(const FileBytes& file) {
    if (file.size == 0) return Failure{"the file is empty"};
    const FileBytes body = withoutId3Tags(file);
    if (body.size == 0) return cutOffBeforeSound();
    switch (containerOf(body)) {
        case Container::Wave: return openWave(body);
        case Container::Flac: return openFlac(body);
        case Container::Mp3: return openMp3(body);
        case Container::Vorbis: return openVorbis(body);
        case Container::Opus: return openOpus(body);
        case Container::Platform: return undecodable();
        case Container::Unknown: break;
    }
    return Failure{"it is not an audio file"};
}

bool isForPlatformDecoder(const FileBytes& file) { return containerOf(withoutId3Tags(file)) == Container::Platform; }

}  // namespace cantoscope

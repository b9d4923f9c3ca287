// Files as ffmpeg writes them, read as the CLI reads them.
#include <gtest/gtest.h>

#include <cmath>
#include <cstdlib>
#include <sstream>

#include "cli/input/child_process.h"
#include "cli/whole_sound.h"
#include "support/scratch.h"
#include "take/limits.h"

namespace cantoscope {
namespace {

/// A rising tone, so that a shift in time shows; the right channel is its opposite.
constexpr const char* opposedSweep =
    "-f lavfi -i aevalsrc=0.5*sin(1500*t+300*t*t)|-0.5*sin(1500*t+300*t*t):d=2:s=48000";
constexpr const char* blankVideo = "-f lavfi -i color=s=32x32:d=2";

class AudioFormats : public testing::Test {
protected:
    void SetUp() override {
        if (ChildProcess({"ffmpeg", "-version"}, temporaryFile()).startError() != 0) GTEST_SKIP() << "needs ffmpeg";
    }
    void TearDown() override { setenv("PATH", searchPath.c_str(), 1); }

    /// A file for each list of output options. All get the same wrong extension.
    std::vector<Path> made(const std::vector<std::string>& kinds, const std::string& input = opposedSweep) {
        std::vector<std::string> command{"ffmpeg", "-y", "-loglevel", "error"};
        const auto append = [&](const std::string& options) {
            std::istringstream words(options);
            for (std::string word; words >> word;) command.push_back(word);
        };
        append(input);
        std::vector<Path> files;
        for (const std::string& options : kinds) {
            append(options);
            command.push_back(files.emplace_back(folder / ("made" + options + ".Mp3")));
        }
        ChildProcess ffmpeg(command, temporaryFile());
        EXPECT_TRUE(ffmpeg.finish()) << ffmpeg.complaints();
        return files;
    }

    void hideFfmpeg() { setenv("PATH", (folder / "").c_str(), 1); }
    static std::string refusalOf(const Path& file) {
        return errorOf([&] { readAudio(file); });
    }

    static void expectSweep(const Path& file, Seconds lengthTolerance, bool cutOff = false) {
        SCOPED_TRACE(file);
        AudioFile audio(file);
        double index = 0;
        double agreement = 0;
        for (auto block = audio.nextBlock(); !block.empty(); block = audio.nextBlock()) {
            for (const float sample : block) {
                const Seconds time = index++ / audio.sampleRate();
                agreement += 4 * sample * std::sin(1500 * time + 300 * time * time);
            }
        }
        EXPECT_NEAR(index / audio.sampleRate(), cutOff ? 1.5 : 2, lengthTolerance);
        EXPECT_NEAR(agreement / index, 1, 0.1);
        EXPECT_EQ(audio.wasCutOff(), cutOff);
    }

    ScratchFolder folder;
    std::string searchPath = std::getenv("PATH");
};

TEST_F(AudioFormats, SlowOwnDecodersKeepLengthTimingAndLevel) {
    const auto files = made({"-f wav -c:a pcm_u8 -ar 8000",
                             "-f wav -c:a pcm_s24le -ar 192000 -rf64 always -write_bext 1",
                             "-f wav -c:a pcm_f64le",
                             "-f wav -c:a pcm_mulaw",
                             "-f wav -c:a adpcm_ms",
                             "-f wav -c:a adpcm_ima_wav",
                             "-f w64 -c:a pcm_s32le",
                             "-f aiff -c:a pcm_s8",
                             "-f aiff -c:a pcm_s24be",
                             "-f aiff -c:a pcm_s16le",
                             "-f aiff -c:a pcm_f32be",
                             "-f aiff -c:a pcm_alaw",
                             "-f aiff -c:a pcm_mulaw",
                             "-f flac",
                             "-f flac -seekable 0",
                             "-f ogg -c:a flac",
                             "-f mp3 -ar 44100",
                             "-f mp3 -ar 8000",
                             "-f ogg -c:a libvorbis",
                             "-f ogg -c:a libopus"});
    hideFfmpeg();
    for (const Path& file : files) expectSweep(file, mentions(file.string(), "adpcm") ? 0.03 : 0.001);
}

TEST_F(AudioFormats, SlowFfmpegReadsPhoneAndBrowserFilesAndVideo) {
    for (const Path& file :
         made({"-vn -f ipod", "-vn -f webm -live 1", "-f aiff -c:a adpcm_ima_qt", "-c:v mpeg4 -f mov"},
              std::string(blankVideo) + " " + opposedSweep)) {
        expectSweep(file, 0.03);
    }
}

TEST_F(AudioFormats, SlowCutOffFilesGiveWhatIsThereAndSaySo) {
    for (const Path& file : made({"-f flac", "-f mp3", "-f aiff", "-f ogg -c:a libopus -page_duration 100000",
                                  "-f ipod -movflags faststart"})) {
        std::filesystem::resize_file(file, std::filesystem::file_size(file) * 3 / 4);
        expectSweep(file, 0.3, true);
    }
}

TEST_F(AudioFormats, SlowNamesStayNamesAndPlaylistsAreNotFollowed) {
    const std::string memo = readFile(made({"-f ipod"})[0]);
    const Path before = std::filesystem::current_path();
    std::filesystem::current_path(folder / "");
    for (const char* name : {"-it's $HOME; 歌.m4a", "concat:a|b"}) {
        folder.write(name, memo);
        EXPECT_EQ(refusalOf(name), "");
    }
    std::filesystem::current_path(before);
    const std::string playlist =
        "#EXTM3U\n#EXT-X-TARGETDURATION:2\n#EXTINF:2,\n" + folder.write("memo.m4a", memo).string();
    EXPECT_TRUE(mentions(refusalOf(folder.write("list.m3u8", playlist + "\n#EXT-X-ENDLIST\n")), "not an audio file"));
}

TEST_F(AudioFormats, SlowRefusalsNameTheirCause) {
    // Packets far apart make a long file that is small, and that states no length.
    const auto files = made({"-an -c:v mpeg4 -f mp4", "-vn -af asetpts=PTS*4000 -f webm -live 1", "-vn -f ipod"},
                            std::string(blankVideo) + " " + opposedSweep);
    const Path& memo = files[2];
    EXPECT_TRUE(mentions(refusalOf(files[0]), "no sound track"));
    EXPECT_TRUE(mentions(refusalOf(files[1]), "longer than two hours"));
    EXPECT_TRUE(mentions(refusalOf(folder.write("cut.m4a", readFile(memo).substr(0, 2000))), "damaged or cut off"));
    std::filesystem::resize_file(folder.write("huge.wav", ""), largestAudioFileBytes + 1);
    EXPECT_TRUE(mentions(refusalOf(folder / "huge.wav"), "larger than 12 GB"));
    hideFfmpeg();
    EXPECT_TRUE(mentions(refusalOf(memo), ".Mp3: this kind of file needs ffmpeg, which is not installed"));
}

}  // namespace
}  // namespace cantoscope

// The entry points of app.wasm, as AppModule in web/src/bridge.ts describes them. All run on the page's thread.
#include "ui/app.h"

#include <emscripten.h>

#include "embedded/fonts.h"
#include "take/sound_excerpts.h"
#include "ui/gl/renderer.h"

using namespace cantoscope::ui;

// clang-format off
EM_JS(void, sendToPage, (const char* json), { Module["onCommand"](UTF8ToString(json)); });
EM_JS(int, rateOfShownSound, (), { return Module["shownSound"]().sampleRate; });
EM_JS(void, readShownSound, (double first, float* out, size_t count), {
    Module["shownSound"]().read(first, HEAPF32.subarray(out >> 2, (out >> 2) + count));
});
// clang-format on

namespace {

void rereadFromPage(int64_t first, std::span<float> out) {
    static cantoscope::SoundExcerpts excerpts([](int64_t from, std::span<float> samples) {
        readShownSound(static_cast<double>(from), samples.data(), samples.size());
    });
    excerpts.read(rateOfShownSound(), first, out);
}

App& theApp() {
    static App app({embedded::fonts::inter400(), embedded::fonts::inter600()},
                   [](const Command& command) { sendToPage(toJson(command).c_str()); });
    return app;
}

Renderer renderer;
std::vector<uint8_t> inbox;

}  // namespace

extern "C" {

EMSCRIPTEN_KEEPALIVE int appStart() {
    theApp().rereadSoundWith(rereadFromPage);
    return renderer.start();
}

EMSCRIPTEN_KEEPALIVE uint8_t* appInbox(size_t bytes) {
    inbox = std::vector<uint8_t>(bytes);
    return inbox.data();
}

EMSCRIPTEN_KEEPALIVE void appEvent(size_t bytes) {
    if (const auto event = parseEvent({reinterpret_cast<const char*>(inbox.data()), bytes})) theApp().handle(*event);
}

EMSCRIPTEN_KEEPALIVE void appPacket(size_t bytes, Channel channel) {
    theApp().handlePacket({inbox.data(), bytes}, channel);
}

EMSCRIPTEN_KEEPALIVE int appFrame(double nowSeconds) {
    const bool again = theApp().frame(nowSeconds);
    renderer.draw(theApp());
    return again;
}
}

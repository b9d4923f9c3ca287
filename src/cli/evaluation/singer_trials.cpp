#include "cli/evaluation/singer_trials.h"

#include <map>

#include "cli/evaluation/confusion_table.h"
#include "cli/parallel.h"
#include "cli/text.h"
#include "learn/cross_validation.h"

namespace cantoscope {
namespace {

constexpr size_t singerTrialFolds = 10;
constexpr size_t asManyAsThereAre = std::numeric_limits<size_t>::max();

/// From one unseen take to the profile of its own singer, and to those of the others.
struct SingerTrial {
    float own;
    std::vector<float> others;
};

/// `order` turns, from fold to fold, so that small profiles are not always made of the same takes.
std::map<int, VoiceProfile> enrolSingers(const std::vector<ProfiledTake>& takes, std::vector<size_t> order, size_t turn,
                                         size_t takesEach) {
    std::rotate(order.begin(), order.begin() + static_cast<ptrdiff_t>(turn * order.size() / singerTrialFolds),
                order.end());
    std::map<int, VoiceProfile> profiles;
    std::map<int, size_t> enrolled;
    for (const size_t i : order) {
        if (enrolled[takes[i].singer]++ >= takesEach) continue;
        const auto [profile, isNew] = profiles.emplace(takes[i].singer, takes[i].asRecorded);
        if (!isNew) profile->second.add(takes[i].asRecorded);
    }
    return profiles;
}

std::vector<SingerTrial> singerTrials(const std::vector<ProfiledTake>& takes, size_t takesEach, bool inRoom) {
    Dataset labels;
    for (const ProfiledTake& take : takes) labels.push_back({.label = take.singer});
    const std::vector<Fold> folds = foldsByExample(labels, singerTrialFolds);
    return gatherInParallel(folds.size(), [&](size_t fold) {
        const std::map<int, VoiceProfile> profiles = enrolSingers(takes, folds[fold].training, fold, takesEach);
        std::vector<SingerTrial> trials;
        for (const size_t i : folds[fold].testing) {
            const std::optional<VoiceProfile> heard = inRoom ? takes[i].inRoom : takes[i].asRecorded;
            if (!heard || !profiles.contains(takes[i].singer) || profiles.size() < 2) continue;
            SingerTrial& trial = trials.emplace_back();
            for (const auto& [singer, profile] : profiles) {
                (singer == takes[i].singer ? trial.own : trial.others.emplace_back()) = voiceDistance(*heard, profile);
            }
        }
        return trials;
    });
}

std::string countOrAll(size_t count) { return count == asManyAsThereAre ? "all" : std::to_string(count); }

/// Tries each take against every run of `librarySize` profiles, with its singer's among them and without.
std::string singerTrialRates(const std::vector<SingerTrial>& trials, size_t librarySize) {
    size_t asked = 0;
    size_t right = 0;
    size_t wrong = 0;
    size_t nearest = 0;
    size_t strangersNamed = 0;
    for (const auto& [own, others] : trials) {
        for (size_t first = 0; first < others.size(); ++first, ++asked) {
            std::vector<float> library;
            for (size_t i = 0; i < std::min(librarySize, others.size()); ++i) {
                library.push_back(others[(first + i) % others.size()]);
            }
            strangersNamed += chooseSinger(library).has_value();
            if (library.size() == librarySize) library.pop_back();
            library.push_back(own);
            nearest += *std::min_element(library.begin(), library.end()) == own;
            if (const auto answer = chooseSinger(library)) ++(*answer + 1 == library.size() ? right : wrong);
        }
    }
    std::string rates;
    for (const size_t count : {right, wrong, asked - right - wrong, nearest, strangersNamed, asked - strangersNamed}) {
        rates += format(" %8s", percentOf(count, asked).c_str());
    }
    return rates;
}

}  // namespace

void runSingerTrials(const std::vector<ProfiledTake>& takes, std::ostream& out) {
    for (const bool inRoom : {false, true}) {
        out << (inRoom ? "\nEnrolled as recorded, heard in simulated rooms and microphones\n" : "\nAs recorded\n")
            << "  Takes in  Profiles    Singer is enrolled                  Not enrolled\n"
            << "  a profile             right    wrong  unknown  nearest    wrong  unknown\n";
        for (const size_t takesEach : {size_t{1}, size_t{3}, asManyAsThereAre}) {
            const std::vector<SingerTrial> trials = singerTrials(takes, takesEach, inRoom);
            if (trials.empty()) {
                out << "Not run: it takes two singers with enough singing, one of them in two files\n";
                return;
            }
            for (const size_t librarySize : {size_t{1}, size_t{2}, asManyAsThereAre}) {
                out << format("  %-9s %-8s", countOrAll(takesEach).c_str(), countOrAll(librarySize).c_str())
                    << singerTrialRates(trials, librarySize) << '\n';
            }
        }
    }
    out << "\n\"Nearest\" is how often the singer's own profile was the nearest, whatever the answer.\n";
}

}  // namespace cantoscope

#include "ui/state/voice_profiles.h"

#include "ui/state/mode_wording.h"

namespace cantoscope::ui {

Result<VoiceProfile> VoiceProfiles::profileOfTake() const {
    if (session_.withheld() != Withheld::No) return Failure{"voices are " + withheldText(session_.withheld())};
    if (session_.summary().lastingAccompaniment()) return Failure{"there is accompaniment in it"};
    const TakeAudio& audio = session_.take().audio;
    return VoiceProfile::fromTake([&audio](int64_t first, std::span<float> out) { audio.read(first, out); },
                                  session_.frames());
}

bool VoiceProfiles::holdsTake(const std::string& name) const {
    const auto found = lastTakes_.find(name);
    return found != lastTakes_.end() && found->second == session_.takeNumber();
}

bool VoiceProfiles::refuse(std::string reason) {
    refusal_ = std::move(reason);
    return false;
}

bool VoiceProfiles::enrol(std::string_view typedName) {
    dismissOutcome();
    const size_t first = typedName.find_first_not_of(' ');
    if (first == std::string_view::npos) return refuse("Type the singer's name first.");
    const std::string name(typedName.substr(first, typedName.find_last_not_of(' ') + 1 - first));
    if (holdsTake(name)) return refuse("This take is in that profile already.");
    const Result<VoiceProfile> sung = profileOfTake();
    if (!sung) return refuse("This take was not enrolled, because " + sung.failure().reason + ".");

    const auto [entry, isNew] = enrolled_.try_emplace(name, sung);
    Result<VoiceProfile>& profile = entry->second;
    if (!profile) return refuse("The profile of that name cannot be read. Forget it first, or use another name.");
    if (!isNew) profile->add(*sung);
    storage_.keep(Shelf::Profiles, name, profile->toText());
    lastTakes_[name] = session_.takeNumber();
    suggestedRevision_.reset();
    return true;
}

void VoiceProfiles::forget(const std::string& name) {
    if (!aboutToForget(name)) {
        forgetting_ = name;
        return;
    }
    storage_.forget(Shelf::Profiles, name);
    lastTakes_.erase(name);
    enrolled_.erase(name);
    suggestedRevision_.reset();
    dismissOutcome();
}

void VoiceProfiles::dismissOutcome() {
    refusal_.clear();
    forgetting_.clear();
}

void VoiceProfiles::restore(const event::Restored& stored) {
    for (const auto& [shelf, name, text] : stored.records) {
        if (shelf != Shelf::Profiles) continue;
        const Result<VoiceProfile>& profile = enrolled_.try_emplace(name, VoiceProfile::fromText(text)).first->second;
        if (!profile) {
            storage_.report("A voice profile could not be loaded: " + profile.failure().reason +
                            ". It is listed under My voice, Voice profiles.");
        }
    }
    suggestedRevision_.reset();
}

void VoiceProfiles::update() {
    if (session_.recording()) return suggestion_.clear();
    if (session_.reanalysing() || suggestedRevision_ == session_.revision()) return;
    suggestedRevision_ = session_.revision();
    suggestion_.clear();

    std::vector<std::string> names;
    std::vector<VoiceProfile> profiles;
    for (const auto& [name, profile] : enrolled_) {
        if (!profile) continue;
        names.push_back(name);
        profiles.push_back(*profile);
    }
    if (profiles.empty() || session_.duration() <= 0) return;
    if (session_.withheld() != Withheld::No || session_.summary().lastingAccompaniment()) {
        suggestion_ = "Singer " + withheldText(session_.isolated() ? Withheld::Isolated : Withheld::Accompanied);
        return;
    }
    const Result<VoiceProfile> sung = profileOfTake();
    const auto singer = sung ? identifySinger(*sung, profiles) : std::nullopt;
    suggestion_ = singer ? std::string(soundsLike) + names[*singer] : "Unknown voice";
}

}  // namespace cantoscope::ui

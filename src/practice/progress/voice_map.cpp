#include "practice/progress/voice_map.h"

namespace cantoscope::practice {
namespace {

/// A note speaks for a register only with this many sure frames, and this share of all its frames.
constexpr int leastSureFrames = 30;
constexpr float leastSureShare = 0.4F;
/// Beyond this many, a favourite note gets no more say.
constexpr int fullVoteFrames = 150;
/// A note is clearly of one register when this share of its sure frames is.
constexpr float clearRegisterShare = 0.75F;
constexpr int leastNotesOfRegister = 3;
/// A fifth. Anything wider says little about where the voice changes.
constexpr int widestPassaggio = 7;

struct RegisterVote {
    int note;
    float headShare;
    float weight;

    bool chest() const { return headShare <= 1 - clearRegisterShare; }
    bool head() const { return headShare >= clearRegisterShare; }
};
using RegisterVotes = std::span<const RegisterVote>;

std::vector<RegisterVote> registerVotesOf(const VoiceMap& map) {
    std::vector<RegisterVote> votes;
    for (const auto& [note, levels] : map.notes) {
        RegisterFrames frames;
        for (const auto& level : levels) frames.add(level.second);
        const auto sure = static_cast<float>(frames.chest + frames.head);
        if (sure < leastSureFrames || sure < leastSureShare * static_cast<float>(frames.total())) continue;
        votes.push_back({note, static_cast<float>(frames.head) / sure, std::min<float>(sure, fullVoteFrames)});
    }
    return votes;
}

struct RegisterTally {
    float chest = 0;
    float head = 0;
    int chestNotes = 0;
    int headNotes = 0;
};

RegisterTally tallyOf(RegisterVotes votes) {
    RegisterTally tally;
    for (const RegisterVote& vote : votes) {
        tally.chest += vote.weight * (1 - vote.headShare);
        tally.head += vote.weight * vote.headShare;
        tally.chestNotes += vote.chest() ? 1 : 0;
        tally.headNotes += vote.head() ? 1 : 0;
    }
    return tally;
}

/// How many votes lie below the line that leaves the least head under it and chest over it.
size_t bestRegisterSplit(RegisterVotes votes) {
    size_t best = 0;
    float misplaced = 0;
    float least = 0;
    for (size_t index = 0; index < votes.size(); ++index) {
        misplaced += votes[index].weight * (2 * votes[index].headShare - 1);
        if (misplaced >= least) continue;
        least = misplaced;
        best = index + 1;
    }
    return best;
}

}  // namespace

void VoiceMap::add(const Digest& digest, Semitones shift) {
    for (const DigestCell& cell : digest.cells) {
        const auto note = static_cast<int>(std::lround(static_cast<float>(cell.pitch) / pitchStepsPerSemitone + shift));
        notes[note][cell.level].add(cell.frames);
    }
}

Passaggio findPassaggio(const VoiceMap& map) {
    using Finding = Passaggio::Finding;
    const std::vector<RegisterVote> votes = registerVotesOf(map);
    const RegisterTally all = tallyOf(votes);
    const bool lacksChest = all.chestNotes < leastNotesOfRegister;
    const bool lacksHead = all.headNotes < leastNotesOfRegister;
    if (std::ssize(votes) - all.chestNotes - all.headNotes > widestPassaggio) return {Finding::Mingled};
    if (lacksChest) return {lacksHead ? Finding::LacksBoth : Finding::LacksChest};
    if (lacksHead) return {Finding::LacksHead};

    RegisterVotes below = RegisterVotes(votes).first(bestRegisterSplit(votes));
    RegisterVotes above = RegisterVotes(votes).subspan(below.size());
    while (!below.empty() && !below.back().chest()) below = below.first(below.size() - 1);
    while (!above.empty() && !above.front().head()) above = above.subspan(1);
    const RegisterTally low = tallyOf(below);
    const RegisterTally high = tallyOf(above);
    if (std::min(low.chestNotes, high.headNotes) < leastNotesOfRegister || low.chest < 4 * low.head ||
        high.head < 4 * high.chest)
        return {Finding::Mingled};

    Passaggio zone{Finding::Found, below.back().note, above.front().note};
    if (zone.high - zone.low <= widestPassaggio) return zone;
    const auto between = static_cast<int>(votes.size() - below.size() - above.size());
    zone.finding = 2 * between < zone.high - zone.low ? Finding::Gap : Finding::Mingled;
    return zone;
}

}  // namespace cantoscope::practice

#include "cli/evaluation/vibrato_scores.h"

#include "dsp/random.h"
#include "learn/simple_logistic.h"

namespace cantoscope {
namespace {

template <typename Trial>
void recordAnswer(SingerAnswers& answers, const Trial& trial, bool vibrato) {
    answers.try_emplace(trial.singer, 2).first->second.add(trial.label, vibrato ? vibratoLabel : straightLabel);
}

std::vector<float> chosenFeatures(const std::vector<float>& all, const FeatureChoice& choice) {
    std::vector<float> chosen;
    for (size_t i = 0; i < all.size(); ++i) {
        if (choice(vibratoFeatureList()[i])) chosen.push_back(all[i]);
    }
    return chosen;
}

SimpleLogistic trainWithoutFold(const VibratoTrials& trials, Preprocessing preprocessing, const FeatureChoice& choice,
                                int fold) {
    Dataset training;
    std::array<bool, 2> present{};
    for (const VibratoInstance& note : trials.instances) {
        if (note.singer % vibratoFolds == fold) continue;
        training.push_back({chosenFeatures(note.after(preprocessing).features, choice), note.label, note.singer});
        present[note.label] = true;
    }
    if (!present[straightLabel] || !present[vibratoLabel])
        throw UnusableData(
            "too few singers: whichever third of them is left out, the rest must sing both vibrato and straight notes");
    return trainSimpleLogistic(training);
}

}  // namespace

VibratoAnswers recogniserAnswers(const VibratoTrials& trials, Preprocessing preprocessing,
                                 const FeatureChoice& choice) {
    std::array<SimpleLogistic, vibratoFolds> models;
    for (int fold = 0; fold < vibratoFolds; ++fold)
        models[fold] = trainWithoutFold(trials, preprocessing, choice, fold);
    const auto recognises = [&](int singer, const std::vector<float>& features) {
        return models[singer % vibratoFolds].logOdds(chosenFeatures(features, choice)) > 0;
    };
    VibratoAnswers answers;
    for (const VibratoInstance& note : trials.instances) {
        recordAnswer(answers.notes, note, recognises(note.singer, note.after(preprocessing).features));
    }
    if (preprocessing != Preprocessing::None) return answers;
    for (const VibratoSegment& segment : trials.segments) {
        double share = 0;
        for (const auto& note : segment.notes) share += recognises(segment.singer, note.features) ? note.share : 0;
        recordAnswer(answers.segments, segment, share > leastVibratoShare);
    }
    return answers;
}

VibratoAnswers detectorAnswers(const VibratoTrials& trials, Preprocessing preprocessing) {
    VibratoAnswers answers;
    for (const VibratoInstance& note : trials.instances)
        recordAnswer(answers.notes, note, note.after(preprocessing).detected);
    if (preprocessing != Preprocessing::None) return answers;
    for (const VibratoSegment& segment : trials.segments) recordAnswer(answers.segments, segment, segment.detected);
    return answers;
}

ConfusionMatrix pooled(const SingerAnswers& answers) {
    ConfusionMatrix all(2);
    for (const auto& [singer, ofSinger] : answers) all += ofSinger;
    return all;
}

std::pair<double, double> leadInterval(const SingerAnswers& first, const SingerAnswers& second) {
    constexpr size_t draws = 2000;
    std::vector<int> singers;
    for (const auto& [singer, answers] : first) singers.push_back(singer);
    Random random(1);
    std::vector<double> leads(draws);
    for (double& lead : leads) {
        ConfusionMatrix ofFirst(2);
        ConfusionMatrix ofSecond(2);
        for (size_t i = 0; i < singers.size(); ++i) {
            const int singer = singers[random.below(singers.size())];
            ofFirst += first.at(singer);
            ofSecond += second.at(singer);
        }
        lead = ofFirst.meanRecall() - ofSecond.meanRecall();
    }
    std::sort(leads.begin(), leads.end());
    return {leads[draws / 40], leads[draws - 1 - draws / 40]};
}

}  // namespace cantoscope

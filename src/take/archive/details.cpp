#include "take/archive/details.h"

#include <nlohmann/json.hpp>
#include <set>

#include "take/archive/limits.h"
#include "voice/analyzer.h"

namespace cantoscope::archive {
namespace {

using Json = nlohmann::json;

/// The end of the year 9999.
constexpr double latestDate = 253'402'300'799'999;

std::string textIn(const Json& object, const char* name) {
    const auto found = object.find(name);
    return found != object.end() && found->is_string() ? found->get<std::string>() : std::string();
}

std::optional<double> numberIn(const Json& object, const char* name, double most) {
    const auto found = object.find(name);
    if (found == object.end() || !found->is_number()) return std::nullopt;
    return std::clamp(found->get<double>(), 0.0, most);
}

int64_t dateIn(const Json& object, const char* name) {
    return static_cast<int64_t>(numberIn(object, name, latestDate).value_or(0));
}

Comment commentFrom(const Json& json, Seconds duration) {
    Comment comment{.id = textIn(json, "id"),
                    .start = numberIn(json, "start", duration).value_or(0),
                    .end = numberIn(json, "end", duration),
                    .author = textIn(json, "author"),
                    .text = textIn(json, "text"),
                    .createdAt = dateIn(json, "createdAt")};
    if (comment.end && *comment.end <= comment.start) comment.end.reset();
    return comment;
}

void makeIdsDistinct(std::vector<Comment>& comments) {
    std::set<std::string> used{""};
    size_t spare = 0;
    for (Comment& comment : comments) {
        while (!used.insert(comment.id).second) comment.id = "comment-" + std::to_string(++spare);
    }
}

Fault readAnnotations(const Json& json, TakeDetails& details) {
    const auto found = json.find("annotations");
    if (found == json.end() || found->is_null()) return Fault::None;
    if (!found->is_object()) return Fault::Damaged;
    if (found->size() > mostAnnotations) return Fault::TooMuchAnnotation;
    for (const auto& [name, text] : found->items()) {
        if (!text.is_string()) return Fault::Damaged;
        details.annotations.emplace(name, text.get<std::string>());
    }
    details.annotationShift = numberIn(json, "annotationShift", longestFileTake).value_or(0);
    return Fault::None;
}

bool annotationsFit(const TakeDetails& details) {
    const auto fits = [](const auto& annotation) {
        return annotation.first.size() <= mostAnnotationNameBytes && annotation.second.size() <= mostAnnotationBytes;
    };
    const auto& all = details.annotations;
    return all.size() <= mostAnnotations && std::all_of(all.begin(), all.end(), fits);
}

}  // namespace

std::string formatDetails(const TakeDetails& details) {
    Json comments = Json::array();
    for (const Comment& comment : details.comments) {
        comments.push_back({{"id", comment.id},
                            {"start", comment.start},
                            {"end", comment.end ? Json(*comment.end) : Json()},
                            {"author", comment.author},
                            {"text", comment.text},
                            {"createdAt", comment.createdAt}});
    }
    Json json{
        {"title", details.title},          {"student", details.student},         {"recordedAt", details.recordedAt},
        {"comments", std::move(comments)}, {"accompanied", details.accompanied}, {"sampleRate", details.sampleRate},
        {"samples", details.samples}};
    if (!details.annotations.empty()) {
        json["annotations"] = details.annotations;
        json["annotationShift"] = details.annotationShift;
    }
    return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

Fault parseDetails(std::string_view text, TakeDetails& details) {
    if (text.size() > mostChunkBytes) return Fault::TooMuchText;
    Json json = Json::parse(text, nullptr, false);
    if (!json.is_object()) return Fault::Damaged;
    details = {.title = textIn(json, "title"),
               .student = textIn(json, "student"),
               .recordedAt = dateIn(json, "recordedAt"),
               .accompanied = json["accompanied"] == true,
               .sampleRate = static_cast<int>(numberIn(json, "sampleRate", highestInputRate + 1).value_or(0)),
               .samples = static_cast<uint64_t>(numberIn(json, "samples", mostSamples + 1).value_or(0))};
    if (const Fault fault = checkDetails(details); failed(fault)) return fault;
    if (const Fault fault = readAnnotations(json, details); failed(fault)) return fault;

    const Json& comments = json["comments"];
    if (!comments.is_array() && !comments.is_null()) return Fault::Damaged;
    if (comments.size() > mostComments) return Fault::TooMuchText;
    for (const Json& comment : comments) {
        if (!comment.is_object()) return Fault::Damaged;
        details.comments.push_back(commentFrom(comment, details.duration()));
    }
    makeIdsDistinct(details.comments);
    return checkDetails(details);
}

Fault checkDetails(const TakeDetails& details) {
    if (details.sampleRate < lowestInputRate || details.sampleRate > highestInputRate) return Fault::Damaged;
    if (details.samples == 0) return Fault::NoSound;
    if (details.samples > mostSamples || details.duration() > longestFileTake) return Fault::TooLongForFile;
    if (!annotationsFit(details)) return Fault::TooMuchAnnotation;
    size_t longestName = std::max(details.title.size(), details.student.size());
    size_t longestComment = 0;
    for (const Comment& comment : details.comments) {
        longestName = std::max({longestName, comment.id.size(), comment.author.size()});
        longestComment = std::max(longestComment, comment.text.size());
    }
    const bool fits =
        details.comments.size() <= mostComments && longestName <= mostNameBytes && longestComment <= mostCommentBytes;
    return fits ? Fault::None : Fault::TooMuchText;
}

}  // namespace cantoscope::archive

#include "take/archive/limits.h"
#include "take/archive/takes.h"
#include "take/archive/trim.h"

namespace cantoscope::archive {
namespace {

TakeDocument annotatedSilence(std::map<std::string, std::string> annotations) {
    return {
        {.sampleRate = 8000, .samples = 8000, .annotations = std::move(annotations)}, {}, std::vector<int16_t>(8000)};
}

TEST(Annotations, TravelInFilesAndLinks) {
    TakeDocument take = annotatedSilence({{"attempt", "Ария\n\"第一\""}, {"unheard of", "kept too"}});
    take.details.annotationShift = 0.25;
    for (const Kind kind : {Kind::File, Kind::Link}) {
        const TakeDetails details = decoded(encoded(take, kind)).details;
        EXPECT_EQ(details.annotations, take.details.annotations);
        EXPECT_EQ(details.annotationShift, 0.25);
    }
}

TEST(Annotations, EveryTrimAddsToTheShift) {
    TakeDocument take = annotatedSilence({{"attempt", "x"}});
    trim(take.details, take.analysis, 0.2, 1);
    trim(take.details, take.analysis, 0.104, 0.5);
    EXPECT_NEAR(take.details.annotationShift, 0.3, 1e-9);

    TakeDocument plain = annotatedSilence({});
    trim(plain.details, plain.analysis, 0.2, 1);
    EXPECT_EQ(plain.details.annotationShift, 0);
    EXPECT_EQ(formatDetails(plain.details).find("annotation"), std::string::npos);
}

TEST(Annotations, AreRefusedBeyondTheirLimits) {
    const auto faultWith = [](std::map<std::string, std::string> annotations) {
        TakeDetails read;
        return parseDetails(formatDetails(annotatedSilence(std::move(annotations)).details), read);
    };
    EXPECT_EQ(faultWith({{"a", std::string(mostAnnotationBytes, 'x')}}), Fault::None);
    EXPECT_EQ(faultWith({{"a", std::string(mostAnnotationBytes + 1, 'x')}}), Fault::TooMuchAnnotation);
    EXPECT_EQ(faultWith({{std::string(mostAnnotationNameBytes + 1, 'a'), "x"}}), Fault::TooMuchAnnotation);
    std::map<std::string, std::string> many;
    while (many.size() <= mostAnnotations) many.emplace(std::to_string(many.size()), "x");
    EXPECT_EQ(faultWith(many), Fault::TooMuchAnnotation);

    TakeDetails read;
    EXPECT_EQ(parseDetails(R"({"sampleRate":8000,"samples":1,"annotations":{"a":7}})", read), Fault::Damaged);
    EXPECT_EQ(parseDetails(R"({"sampleRate":8000,"samples":1,"annotations":["a"]})", read), Fault::Damaged);
}

}  // namespace
}  // namespace cantoscope::archive

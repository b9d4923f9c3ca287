// A list of labelled recordings. The format is in docs/cli.md.
#pragma once

#include <limits>

#include "cli/files.h"
#include "voice/vowel.h"

namespace cantoscope {

struct ManifestRow {
    /// Resolved against the manifest's folder, as `truth` is.
    Path file;
    std::string singer;
    /// In lower case.
    std::string label;
    Vowel vowel = Vowel::None;
    Seconds start = 0;
    Seconds end = std::numeric_limits<Seconds>::infinity();
    Path truth;
};

/// Thrown when a manifest reads well but its recordings cannot serve. The command adds the manifest's name.
class UnusableData : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Reads a CSV as spreadsheets save it. Throws `UserError`, naming the line.
std::vector<ManifestRow> readManifest(const Path& file);

/// The row's stretch of its file, at `analysisRate`.
std::vector<float> readSegment(const ManifestRow& row);

}  // namespace cantoscope

// The command line: each command's flags, and the one place where errors are printed.
#include <CLI/CLI.hpp>
#include <iostream>

#include "cli/analyze.h"
#include "cli/calibrate.h"
#include "cli/evaluate.h"
#include "cli/export.h"
#include "cli/isolate.h"
#include "cli/synthesize.h"
#include "cli/train.h"
#include "voice/analyzer.h"

namespace cantoscope {
namespace {

void addRecordingOptions(CLI::App& command, AnalyzeRequest& request) {
    command.add_option("FILE", request.file, "An audio file, or a .cantoscope file")->required();
    command.add_flag("--live", request.live, "Give what the app shows while recording, with no second pass");
    command.add_flag("--accompanied", request.accompanied, "Follow a voice among instruments");
    command.add_option("--register-model", request.registerModel, "\"six-feature\", or a file from calibrate or train");
    command.add_flag("--reanalyze", request.reanalyze, "Set aside the analysis that a .cantoscope file holds");
}

void addAnalyze(CLI::App& app) {
    auto request = std::make_shared<AnalyzeRequest>();
    CLI::App* command = app.add_subcommand("analyze", "Report the pitch and register of a recording");
    command->add_flag("--json", request->json, "Print every frame as JSON");
    addRecordingOptions(*command, *request);
    command->callback([request] { runAnalyze(*request, std::cout, std::cerr); });
}

void addExport(CLI::App& app) {
    auto request = std::make_shared<ExportRequest>();
    CLI::App* command = app.add_subcommand("export", "Write a recording as WAV, CSV, Praat TextGrid or .cantoscope");
    command->add_option("--output", request->output, "The file to write; its extension chooses the format")->required();
    addRecordingOptions(*command, request->source);
    command->callback([request] { runExport(*request, std::cerr); });
}

void addCalibrate(CLI::App& app) {
    auto request = std::make_shared<CalibrateRequest>();
    CLI::App* command = app.add_subcommand("calibrate", "Tune the register model to one voice");
    command->add_option("--chest", request->chest, "Several held notes in chest voice")->required();
    command->add_option("--head", request->head, "The same notes in head voice")->required();
    command->add_option("--output", request->output, "The model file to write")->required();
    command->callback([request] { runCalibrate(*request, std::cout); });
}

void addIsolate(CLI::App& app) {
    auto request = std::make_shared<IsolateRequest>();
    CLI::App* command =
        app.add_subcommand("isolate", "Write the voice alone, or one band of frequencies, to a WAV file");
    command->add_option("FILE", request->file, "An audio file")->required();
    command->add_option("--output", request->output, "The file to write")->required();
    CLI::App* what = command->add_option_group("What to keep")->require_option(1);
    what->add_flag("--voice", "The singer, without the accompaniment");
    const auto setBand = [request](const std::pair<Hertz, Hertz>& band) { request->band = {band.first, band.second}; };
    what->add_option_function<std::pair<Hertz, Hertz>>("--band", setBand, "The frequencies between two, in Hz")
        ->type_name("LOW HIGH");
    command->callback([request] { runIsolate(*request, std::cerr); });
}

void addSynthesize(CLI::App& app) {
    auto request = std::make_shared<SynthesizeRequest>();
    CLI::App* command = app.add_subcommand("synthesize", "Write a synthesised voice to a WAV file");
    command->add_option("OUTPUT", request->output, "The file to write")->required();
    auto* notes = command->add_option("--notes", request->notes, "Such as \"C4:chest:a:2 rest:0.5 A4:head:o:2\"");
    command->add_flag("--demo", "Write the app's demo (the default)")->excludes(notes);
    command->add_option("--rate", request->sampleRate, "Samples a second")
        ->check(CLI::Range(lowestInputRate, highestInputRate));
    command->add_option("--level", request->level, "RMS of the notes, in dB of full scale")
        ->check(CLI::Range(-120.0, 40.0))
        ->needs(notes);
    command->callback([request] { runSynthesize(*request); });
}

void addTrain(CLI::App& app) {
    auto request = std::make_shared<TrainRequest>();
    CLI::App* command = app.add_subcommand("train", "Train a model from the recordings in a manifest");
    command->add_option("MODEL", request->model, "Which model")->required()->check(CLI::IsMember(trainableModels()));
    command->add_option("--manifest", request->manifests, "A CSV list of labelled recordings; may be repeated")
        ->required()
        ->allow_extra_args(false);
    command->add_option("--output", request->output, "The model file to write")->required();
    command->callback([request] { runTrain(*request, std::cout); });
}

void addEvaluate(CLI::App& app) {
    auto request = std::make_shared<EvaluateRequest>();
    CLI::App* command = app.add_subcommand("evaluate", "Measure an analysis on the recordings in a manifest");
    command->add_option("EXPERIMENT", request->experiment, "What to measure")
        ->required()
        ->check(CLI::IsMember(experimentNames()));
    command->add_option("--manifest", request->manifest, "A CSV list of labelled recordings")->required();
    command->add_option("--backing", request->backing, "For vibrato: a CSV list of tracks to mix the recordings with");
    command->callback([request] { runEvaluate(*request, std::cout); });
}

}  // namespace
}  // namespace cantoscope

int main(int argc, char** argv) {
    CLI::App app("Cantoscope analyses singing.", "cantoscope");
    app.set_version_flag("--version", CANTOSCOPE_VERSION);
    app.require_subcommand(1);
    cantoscope::addAnalyze(app);
    cantoscope::addExport(app);
    cantoscope::addCalibrate(app);
    cantoscope::addIsolate(app);
    cantoscope::addSynthesize(app);
    cantoscope::addTrain(app);
    cantoscope::addEvaluate(app);
    try {
        app.parse(argc, argv);
    } catch (const CLI::Success& request) {
        return app.exit(request);
    } catch (const CLI::ParseError& error) {
        std::cerr << "cantoscope: " << error.what() << " (see cantoscope --help)\n";
        return 2;
    } catch (const std::exception& error) {
        std::cerr << "cantoscope: " << error.what() << '\n';
        return 1;
    }
    if (std::cout.flush()) return 0;
    std::cerr << "cantoscope: cannot write to standard output\n";
    return 1;
}

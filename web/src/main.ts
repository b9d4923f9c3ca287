// Starts the app and connects it to the browser.
import packerUrl from "@wasm/packer.wasm?url";
import { App } from "./app";
import { Pcm } from "./audio/pcm";
import { Player } from "./audio/player";
import type { Command } from "./bridge";
import { ComparisonController } from "./comparison/comparison_controller";
import { fetchModule } from "./core/fetch_module";
import { soundPacker } from "./core/sound_packer";
import { DeviceController } from "./device/device_controller";
import { Library } from "./library/library";
import { ControlMirror } from "./page/control_mirror";
import { watchFiles } from "./page/files";
import { watchKeys, watchPointers, watchSize } from "./page/input";
import { advice, findMissingFeature, lacksAudioWorklet, showNotice } from "./page/support";
import { ProgressController } from "./progress/progress_controller";
import { installPwa } from "./pwa/install";
import { SettingsController } from "./settings/settings_controller";
import { installSharing } from "./share/install";
import { SoundController } from "./sound/sound_controller";
import { Database } from "./storage/database";
import { TakeController } from "./takes/take_controller";
import { TuningController } from "./tuning/tuning_controller";

function element<T extends HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

async function start(): Promise<void> {
  const missing = findMissingFeature();
  if (missing) return showNotice(missing);
  const [app, packer] = await Promise.all([App.load(), fetchModule(packerUrl).then(soundPacker)]);
  Pcm.packer = packer;
  if (!app) return showNotice(advice.noWebGl);
  if (lacksAudioWorklet()) showNotice(advice.noAudioWorklet);

  const canvas = element<HTMLCanvasElement>("canvas");
  const picker = element<HTMLInputElement>("file");
  const mirror = new ControlMirror(element("controls"), app.send);
  const player = new Player(app.send);
  const takes = new TakeController(app, player);
  const tuning = new TuningController(app);
  const database = new Database(app.send);
  const library = new Library(app, takes, database, canvas);
  const sound = new SoundController(app, player, takes);
  const comparison = new ComparisonController(app, library.desk, player);
  const progress = new ProgressController(app, library.desk);
  const settings = new SettingsController(app);
  const device = new DeviceController(app, canvas, library);

  app.beforeFrame = () => player.reportPosition();
  app.onCommand = (command: Command) => {
    switch (command.type) {
      case "controls":
        return mirror.update(command.controls);
      case "cursor":
        return canvas.style.setProperty("cursor", command.cursor);
      case "startRecording":
        return library.startRecording();
      case "stopRecording":
        return takes.stopRecording();
      case "pickFile":
        return picker.click();
      case "loadDemo":
        return library.openDemo();
      case "cancelLoad":
        return takes.cancelLoad();
      case "isolate":
        return takes.isolate(command);
      case "showOriginal":
        return takes.showOriginal();
      case "play":
        return takes.play(command.from, command.loop);
      case "pause":
        return player.pause();
      case "analysisOptions":
        progress.useRegisterModel(command.options.registerModel);
        return takes.setOptions(command.options);
      case "store":
        return database.store(command.shelf, command.key, command.value);
      case "library":
        return library.answer(command);
      case "startTuning":
        return tuning.start();
      case "playTone":
        return tuning.playTone(command.pitch, command.length);
      case "calibrate":
        return tuning.calibrate(command.chest, command.head);
      case "cancelTuning":
        return tuning.cancel();
      case "annotate":
        return library.annotate(command);
      case "sound":
        return sound.run(command.command);
      case "comparison":
        return comparison.run(command.command);
      case "progress":
        return progress.run(command.command);
      case "settings":
        return settings.run(command.command);
      case "device":
        return device.run(command.command);
      default:
        return command satisfies never;
    }
  };

  watchSize(canvas, app);
  watchPointers(element("stage"), canvas, app.send);
  watchKeys(app.send);
  watchFiles(picker, app.send, (file) => library.openFile(file));
  await database.restore();
  // After the settings, which would otherwise put their own analysis in place of a shared take's.
  installSharing(library);
  installPwa(library);
  await library.tidy();
}

start().catch((error: unknown) => {
  console.error(error);
  showNotice(advice.notLoaded);
});

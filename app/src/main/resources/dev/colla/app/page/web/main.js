import { connect } from "./connection.js";
import { startControls } from "./controls.js";
import { startFrame } from "./frame.js";
import { startKeyboard } from "./keyboard.js";
import { startKeys } from "./keys.js";
import { startNotices } from "./notices.js";
import { startOverlay } from "./overlay.js";
import { startPanels } from "./panels.js";
import { startPicking } from "./picking.js";
import { startPlace } from "./place.js";
import { startProgress } from "./progress.js";
import { startReport } from "./report.js";
import { startScores } from "./scores.js";
import { startSetup } from "./setup.js";
import { startSheet } from "./sheet.js";
import { startShortcuts } from "./shortcuts.js";
import { startSound } from "./sound.js";
import { startStatus } from "./status.js";
import { startStore } from "./store.js";
import { startTakes } from "./takes.js";
import { startTransport } from "./transport.js";
import { startTurning } from "./turning.js";
import { startWeak } from "./weak.js";
import { startWebMidi } from "./web-midi.js";

/** A player's hands are busy, so the screen must not go dark. Browsers allow this only on the computer itself. */
function stayAwake() {
  if (!document.hidden) navigator.wakeLock?.request().catch(() => {});
}

// The token is in a cookie by now, and need not stay in sight or in the history.
history.replaceState(null, "", `/${location.hash}`);

startNotices();
startStore();
startPlace();
startStatus();
startKeys();
startSheet();
startOverlay();
startTurning();
startPicking();
startTransport();
startScores();
startSetup();
startKeyboard();
startControls();
startTakes();
startReport();
startWeak();
startProgress();
startPanels();
startFrame();
startSound();
startWebMidi();
startShortcuts();
connect();
stayAwake();
document.addEventListener("visibilitychange", stayAwake);

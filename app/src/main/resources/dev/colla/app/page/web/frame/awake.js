// A player's hands are busy, so the screen must not go dark. A browser allows this only on the computer itself or at an
// encrypted address. It takes the lock back whenever the page is hidden, and Safari gives the first only at a touch.

let held = false;

async function ask() {
  if (held || document.hidden || !navigator.wakeLock) return;
  held = true;
  try {
    const lock = await navigator.wakeLock.request();
    lock.onrelease = () => {
      held = false;
    };
  } catch {
    held = false;
  }
}

export function stayAwake() {
  ask();
  for (const event of ["visibilitychange", "pointerup", "keydown"]) {
    document.addEventListener(event, ask, { capture: true });
  }
}

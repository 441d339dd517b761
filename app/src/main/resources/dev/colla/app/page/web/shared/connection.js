// The WebSocket, which comes back by itself, and the server's other routes.

const RETRY_MILLIS = 1000;
const messages = new EventTarget();

/** @type {WebSocket | undefined} */
let socket;

/**
 * @template {keyof Messages} K
 * @param {K} type
 * @param {(body: Messages[K]) => void} handle
 */
export function receive(type, handle) {
  messages.addEventListener(type, (event) => handle(/** @type {CustomEvent} */ (event).detail));
}

/** @type {(type: string, detail: unknown) => void} */
const deliver = (type, detail) => messages.dispatchEvent(new CustomEvent(type, { detail }));

export function connect() {
  socket = new WebSocket(`${location.origin.replace("http", "ws")}/socket`);
  socket.onopen = () => deliver("connected", true);
  socket.onmessage = (event) => {
    for (const { type, body } of JSON.parse(event.data)) deliver(type, body);
  };
  socket.onclose = () => {
    deliver("connected", false);
    setTimeout(connect, RETRY_MILLIS);
  };
}

/** @param {Ask} ask */
export function send(ask) {
  if (socket?.readyState === WebSocket.OPEN) socket.send(JSON.stringify(ask));
}

/**
 * Sends one of the engine's controls, in its text form.
 * @param {(string | number | boolean)[]} words
 */
export function control(...words) {
  send({
    type: "control",
    text: words.map((word) => (word === true ? "on" : word === false ? "off" : word)).join(" "),
  });
}

/**
 * Fetches, and throws the server's own line for a refusal.
 * @param {string} path
 * @param {RequestInit} [options]
 */
export async function request(path, options) {
  const response = await fetch(path, options).catch(() => {
    throw new Error("Colla does not answer; check that it is still running");
  });
  if (!response.ok) throw new Error(await response.text());
  return response;
}

// What the benchmark does inside the page, for one score. Positions are taken from the document, not from the layout
// that the page computes, so that a fault in that is seen.

/** Opens a score, plays its first notes at the written tempo while it is engraved, and then some in its middle. */
export async function openAndPlay(entry) {
  const { send, control, receive } = await import("/web/shared/connection.js");
  const { store, plays } = await import("/web/shared/store.js");
  const { noteOf, notesBetween } = await import("/web/score/notes.js");
  const { locate } = await import("/web/score/layout.js");
  const [sheet, cursor] = ["sheet", "cursor"].map((id) => document.getElementById(id));
  const busy = () => sheet.ariaBusy === "true";
  const result = { entry, trips: [], delays: [], delaysWhileEngraving: [], named: 0, astray: 0 };

  // The checks at the end of the score before are a long task of their own.
  await new Promise((done) => setTimeout(done, 100));
  blocks.length = 0;
  const start = performance.now();
  send({ type: "open", entry });
  result.firstStaff = (await firstStaff()) - start;
  const { score } = store;
  const whole = until(() => !busy(), 50).then(() => {
    result.whole = performance.now() - start;
  });
  const own = notesBetween(score, 0, Number.POSITIVE_INFINITY).filter((note) => plays(note.part, note.left));

  const isOnItsNote = (place) => {
    const named = score.parts[place.part - 1].notes.slice(4 * place.note, 4 * place.note + 4);
    const shown = noteOf(score, cursor.dataset.note);
    const head = document.getElementById(cursor.dataset.note)?.querySelector(".notehead")?.getBoundingClientRect();
    const box = cursor.getBoundingClientRect();
    const line = document.getElementById(cursor.dataset.note)?.closest(".line").getBoundingClientRect();
    const same = shown && Math.abs(shown.quarter - named[0]) < 0.002 && shown.pitch === named[2];
    const ornament = shown && !store.layout.heads.has(`n${place.part}-${place.note}`) && shown.quarter <= named[0];
    const middle = (box.left + box.right) / 2;
    return (
      (same || ornament) &&
      head &&
      middle > head.left &&
      middle < head.right &&
      box.top >= line.top - 1 &&
      box.bottom <= line.bottom + 1
    );
  };

  const struck = [];
  let latest;
  let answers = Promise.resolve();
  receive("place", (place) => {
    latest = place;
    const key = place.pitch >= 0 && store.score === score ? struck.shift() : undefined;
    if (!key) return;
    result.trips.push(performance.now() - key.due);
    const answer = (async () => {
      // After the page's own frame callback, which was asked for first.
      await new Promise(requestAnimationFrame);
      await until(() => !cursor.hidden);
      if (latest === place && place.note >= 0 && !place.mistake) {
        result.named++;
        if (!isOnItsNote(place)) {
          result.astray++;
          console.warn(
            `${entry}: n${place.part}-${place.note} was named, but the cursor is at`,
            JSON.stringify(cursor.dataset),
          );
        }
      }
      await scheduler.postTask(() => {}, { priority: "user-blocking" });
      (key.busy ? result.delaysWhileEngraving : result.delays).push(performance.now() - key.due);
    })();
    answers = Promise.all([answers, answer]);
  });

  /** A key's time runs from when it was due, so that a page that is too busy to send it is not let off. */
  const playFrom = async (bar, goesOn) => {
    control("start-at", bar);
    // As long as a quick hand takes from the screen to the keys.
    await new Promise((done) => setTimeout(done, 200));
    const notes = own.filter((note) => note.quarter >= score.bars[bar].quarter - 0.002 && note.length > 0);
    const tempo = score.tempos.findLast((each) => each.quarter <= notes[0].quarter).quartersPerMinute;
    let due = performance.now();
    for (const [i, note] of notes.entries()) {
      const step = i === 0 ? 0 : ((note.quarter - notes[i - 1].quarter) * 60_000) / tempo;
      if (step > 0 && !goesOn(i)) break;
      if (step === 0 && note.pitch === notes[i - 1]?.pitch) continue;
      due += Math.min(step, 250);
      if (due > performance.now()) await new Promise((done) => setTimeout(done, due - performance.now()));
      struck.push({ due, busy: busy() });
      send({ type: "key", pitch: note.pitch, velocity: 70 });
      send({ type: "key", pitch: note.pitch, velocity: 0 });
    }
    await new Promise((done) => setTimeout(done, 60));
    await answers;
    struck.length = 0;
    control("stop");
  };
  const barOf = (note) => score.bars.findLastIndex((bar) => bar.quarter <= note.quarter + 0.002);
  await playFrom(barOf(own[0]), (played) => busy() || played < 6);
  await whole;
  await playFrom(barOf(own[own.length >> 1]), (played) => played < 6);

  const { layout } = store;
  const block = Math.max(0, ...blocks);
  const drawn = new Set(
    layout.lines.flatMap((line) => [...line.draw().querySelectorAll("[id]")].map((head) => head.id)),
  );
  const pairs = layout.lines.map((line, i) => (layout.lines[i + 1] ?? line).bottom - line.top);
  return {
    ...result,
    notation: sheet.dataset.view === "notation" && document.getElementById("remark").hidden,
    barsLost: score.bars.filter((_, bar) => !layout.bars[bar]).length,
    notes: own.length,
    headless: own.filter((note) => !drawn.has(locate(layout, score, { ...note, bar: barOf(note) })?.head)).length,
    tooTall: pairs.filter((height) => height > sheet.clientHeight).length,
    spaces: layout.lines.map((line) => Math.round(10 * line.space) / 10),
    block,
  };
}

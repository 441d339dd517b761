package dev.colla.app.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.fixtures.Study;
import dev.colla.midi.Messages;
import dev.colla.score.Take;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What is drawn on the sheet, in a real browser. No test here depends on how soon a key arrives. */
class SheetBrowserTest extends BrowserFixture {
    /** Whether the cursor's middle lies on the head of a note, as the browser has drawn both. */
    private static final String CURSOR_ON = """
            ((head, cursor) => head && (cursor.left + cursor.right) / 2 > head.left && (cursor.left + cursor.right) / 2 < head.right
                && cursor.top < head.bottom + 30 && cursor.bottom > head.top - 30)(
              document.querySelector(`#${arguments[0]} .notehead`)?.getBoundingClientRect(),
              document.getElementById("cursor").getBoundingClientRect())""";

    /** Whether the cursor's line and the next are drawn, and whole on the screen. */
    private static final String TWO_LINES = """
            document.getElementById("cursor").dataset.bar === String(arguments[0]) && [0, 1].every((next) => {
              const index = Number(document.getElementById("cursor").dataset.line) + next;
              const staves = [...document.querySelectorAll(`.line[data-line="${index}"] .staff`)].map((staff) => staff.getBoundingClientRect());
              const sheet = document.getElementById("sheet").getBoundingClientRect();
              return staves.length > 0 && staves.every((box) => box.top >= sheet.top && box.bottom <= sheet.bottom && box.right <= sheet.right);
            })""";

    /** Hands the page places as its socket would, each as a beat from 0, half a second apart. */
    private static final String REPORT = """
            (async () => {
              for (const beat of arguments[0]) {
                window.millis = (window.millis ?? 0) + 500;
                const body = { bar: beat >> 2, quarter: beat, state: "following", pitch: 60, mistake: false, part: 1,
                  note: -1, millis, tempo: 120, transposition: 0, beat: 1, awaited: [], awaitedNotes: [] };
                const types = arguments[1] ? ["settled", "place"] : ["place"];
                socket.onmessage({ data: JSON.stringify(types.map((type) => ({ type, body }))) });
                await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
              }
              return document.getElementById("sheet").scrollTop;
            })()""";

    private final Study study = new Study(1);

    @BeforeAll
    static void keepThePagesSocketWithinReach() {
        page.driver.executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", """
                window.WebSocket = class extends WebSocket { constructor(to) { super(to); window.socket = this; } };"""));
    }

    private void open(Path score, String solo) {
        served = new Served(
                folder.resolve("data"), "open", score.toString(), "--solo", solo, "--in", "none", "--out", "page");
        page.show(served.address.toString());
    }

    private void open(String xml, String solo) throws IOException {
        open(Files.writeString(folder.resolve("score.musicxml"), xml), solo);
    }

    private static void control(String text) {
        page.value("socket.send(JSON.stringify({ type: 'control', text: arguments[0] }))", text);
    }

    private static void look(String change) {
        page.value("import('/web/shared/store.js').then((store) => store.setLook({ " + change + " }))");
    }

    private static void key(int pitch, int velocity) {
        page.value(
                "socket.send(JSON.stringify({ type: 'key', pitch: arguments[0], velocity: arguments[1] }))",
                pitch,
                velocity);
    }

    private static void strike(int pitch) {
        key(pitch, 70);
        key(pitch, 0);
    }

    private static void waitMode() {
        control("mode wait");
        page.find(".marks .awaited");
    }

    private static double report(Integer... beats) {
        return ((Number) page.value(REPORT, List.of(beats), true)).doubleValue();
    }

    /** Places that the engine has not settled on. */
    private static double guess(Integer... beats) {
        return ((Number) page.value(REPORT, List.of(beats), false)).doubleValue();
    }

    private static double height(String selector) {
        return ((Number) page.value("document.querySelector(arguments[0]).getBoundingClientRect().height", selector))
                .doubleValue();
    }

    @Test
    void waitModeShowsTheAwaitedNoteOnTheStaffAndTheKeysAndAWrongKeyLooksWrong() throws IOException {
        open(study.xml("Study"), "1");
        waitMode();
        page.find("#n1-0[data-mark=awaited]");
        page.find("#key-" + study.pitch(0) + ".awaited");
        strike(study.pitch(0));
        page.find("#n1-0[data-mark=right]");
        page.find(".marks .right");
        page.find("#n1-1[data-mark=awaited]");
        page.find("#key-" + study.pitch(1) + ".awaited");
        assertEquals(1L, page.value("document.querySelectorAll('#keys .awaited').length"));

        key(70, 70);
        page.find("#key-70.down.wrong");
        page.awaitText(".marks .wrong", "× B♭");
        assertTrue(page.isTrue("""
                [...document.querySelector(".line:has(.wrong)").querySelectorAll(".notehead")].every((head) =>
                  head.getBoundingClientRect().bottom < document.querySelector(".wrong").getBoundingClientRect().top + 2)"""));
        page.find("#n1-1[data-mark=awaited]");

        look("marks: false");
        page.await("!document.querySelector('.marks .wrong, .marks .right, [data-mark=right]')");
        page.find("#n1-1[data-mark=awaited]");
    }

    @Test
    void theCursorStandsOnEachNoteEvenOnAGraceNoteAtTheEndOfABar() throws IOException {
        String grace =
                "<note><grace/><pitch><step>F</step><alter>1</alter><octave>5</octave></pitch><type>16th</type></note>";
        open(study.xml("Study").replaceFirst("</measure>", grace + "</measure>"), "1");
        waitMode();
        for (int index = 0; index < 7; index++) {
            strike(index == 4 ? 78 : study.pitch(index < 4 ? index : index - 1));
            page.await(CURSOR_ON, "n1-" + index);
        }
    }

    @Test
    void aMidiScoreIsNotationWithACursorAndCanBeAPianoRoll() throws IOException {
        Path file = folder.resolve("tune.mid");
        study.playing().at(120, 70).bothHands(1, 8).take().write(file);
        open(file, "1:right");
        page.find("#sheet[data-view=notation] .grpSym");
        page.find(".layer.other .note");
        waitMode();
        strike(study.pitch(0));
        page.await(CURSOR_ON, "n1-1");
        look("view: 'roll'");
        page.find("#sheet[data-view=roll] .roll");
        page.await("document.querySelector('.roll #n1-1')?.dataset.mark === 'right'");
    }

    @Test
    void eachStrokeOfATrillInMidiIsShownAtItsSign() throws IOException {
        Take.Builder take = Take.builder();
        long beat = 500_000_000;
        for (int i = 0; i < 48; i++) {
            boolean stroke = i < 16;
            long start = stroke ? i * beat / 8 : (i - 14) * beat;
            int pitch = stroke ? 72 + 2 * (i % 2) : study.pitch(i);
            take.add(start, Messages.NOTE_ON, pitch, 70)
                    .add(start + (stroke ? beat / 8 : beat) - 1_000_000, Messages.NOTE_OFF, pitch, 64);
        }
        Path file = folder.resolve("trill.mid");
        take.build().write(file);
        open(file, "1");
        page.find(".trill");
        assertEquals("n1-0", page.value("""
                (async () => {
                  const { store } = await import('/web/shared/store.js');
                  const { locate } = await import('/web/score/layout.js');
                  return locate(store.layout, store.score, { bar: 0, quarter: 1.125, id: 'n1-9' }).head;
                })()"""));
    }

    @Test
    void playingWithNoBeatIsAPianoRollThatSaysWhy() throws IOException {
        Random random = new Random(1);
        Study.Playing free = study.playing();
        for (int beat = 0; beat < 120; beat++) {
            free.key(study.pitch(beat)).rest(2 * random.nextDouble());
        }
        Path file = folder.resolve("free.mid");
        free.take().write(file);
        open(file, "all");
        page.find("#sheet[data-view=roll] .roll");
        page.awaitText("#remark", "no beat");
    }

    @Test
    void aScoreThatCrashesTheEngraverIsWrittenOutAgainFromItsNotes() throws IOException {
        Map<String, Object> script =
                page.driver.executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", """
                const post = Worker.prototype.postMessage;
                Worker.prototype.postMessage = function (job) {
                  const spoilt = { ...job, opening: undefined, whole: "/api/notation" };
                  post.call(this, job.whole.includes("from=file") ? spoilt : job);
                };"""));
        try {
            open(study.xml("Study"), "1");
            page.find("#sheet[data-view=notation] #n1-0");
            page.awaitText("#remark", "wrote its notes out again");
        } finally {
            page.driver.executeCdpCommand("Page.removeScriptToEvaluateOnNewDocument", script);
        }
    }

    @Test
    void aBarThatIsNotEngravedYetIsNamedAndThenTurnedTo() throws IOException {
        Map<String, Object> script =
                page.driver.executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", """
                window.held = [];
                window.Worker = class extends Worker {
                  constructor(...how) {
                    super(...how);
                    this.addEventListener("message", (event) => {
                      if (!held || event.data.type !== "lines" || event.data.opening) return;
                      event.stopImmediatePropagation();
                      held.push(() => this.onmessage(event));
                    });
                  }
                };"""));
        try {
            Path score = Files.writeString(folder.resolve("score.musicxml"), study.pianoXml());
            served = new Served(folder.resolve("data"), "open", score.toString(), "--in", "none", "--out", "page");
            page.driver.get(served.address.toString());
            page.find("#n1-0");
            control("start-at 44");
            page.find("#not-yet");
            page.awaitText("#not-yet", "Bar 45");
            page.value("held.forEach((deliver) => deliver()), held = null");
            page.await("document.getElementById('not-yet').hidden && document.getElementById('sheet').scrollTop > 0");
            page.await("((start, sheet) => start.top >= sheet.top && start.bottom <= sheet.bottom)("
                    + "...['start', 'sheet'].map((id) => document.getElementById(id).getBoundingClientRect()))");
        } finally {
            page.driver.executeCdpCommand("Page.removeScriptToEvaluateOnNewDocument", script);
        }
    }

    @Test
    void lyricsDirectionsAndBarNumbersStayText() throws IOException {
        String words = "</tspan></text></svg><img src=x onerror=hit=1><script>hit=1</script>$&";
        String escaped = words.replace("&", "&amp;").replace("<", "&lt;");
        String direction = "<direction><direction-type><words>" + escaped + "</words></direction-type></direction>";
        String xml = study.xml("Study")
                .replace("<sound tempo='240'/>", direction)
                .replace("</type></note><note>", "</type><lyric><text>&lt;a id=\"n1-0\"></text></lyric></note><note>")
                .replace("<measure number='", "<measure number='&lt;b>");
        open(xml, "1");
        page.awaitText(".engraved .dir", words);
        page.awaitText(".engraved .verse", "<a id=\"n1-0\">");
        page.awaitText(".engraved .mNum", "<b>");
        assertFalse(page.isTrue("window.hit || document.querySelector('#sheet :is(img, script, a, b)')"));
    }

    @Test
    void theLineBeingPlayedAndTheNextAreWholeFromAPhoneToADesktop() throws IOException {
        open(study.pianoXml(), "all");
        for (int[] size : new int[][] {{390, 844}, {844, 390}, {1366, 768}}) {
            page.driver.executeCdpCommand(
                    "Emulation.setDeviceMetricsOverride",
                    Map.of("width", size[0], "height", size[1], "deviceScaleFactor", 1, "mobile", false));
            page.await(
                    "Math.abs(document.querySelector('.engraved').getBoundingClientRect().width - arguments[0]) < 0.2 * arguments[0]",
                    size[0]);
            page.find("#sheet[aria-busy=false]");
            for (int bar = 0; bar < 30; bar += 5) {
                control("start-at " + bar);
                page.await(TWO_LINES, bar);
            }
        }
    }

    @Test
    void aGuessNeitherMovesTheCursorNorTurnsThePageUntilItIsSettled() throws IOException {
        open(study.pianoXml(), "all");
        report(0, 1, 2, 3);
        assertEquals(0, guess(180, 181, 182, 183, 184, 185, 186, 187));
        assertEquals("0", page.value("document.getElementById('cursor').dataset.bar"));
        assertTrue(report(188) > 0);
        assertEquals("47", page.value("document.getElementById('cursor').dataset.bar"));
    }

    @Test
    void theKeysThatProveAPlaceAreMarkedOnceItIsSettledAndAPassingGuessMarksNothing() throws IOException {
        open(study.xml("Study"), "1");
        String keys =
                "(async () => { for (const note of arguments[0]) socket.onmessage({ data: JSON.stringify(arguments[1].map((type) => ({"
                        + " type, body: { bar: note >> 2, quarter: note, part: 1, note, pitch: 60, state: 'following', millis: 0,"
                        + " awaited: [], awaitedNotes: [] } }))) }); })()";
        page.value(keys, List.of(0, 1), List.of("settled", "place"));
        page.value(keys, List.of(6, 7), List.of("place"));
        page.value(keys, List.of(2), List.of("settled", "place"));
        page.find("#n1-2[data-mark=right]");
        assertFalse(page.isTrue("document.querySelector('.marks .missed, #n1-6[data-mark]')"));
        page.value(keys, List.of(12, 13), List.of("place"));
        page.value(keys, List.of(14), List.of("settled", "place"));
        page.find("#n1-12[data-mark=right]");
    }

    @Test
    void aLongLoopsFirstLineTakesThePlaceOfTheNextAndCoversNothingThatIsPlayed() throws IOException {
        open(study.pianoXml(), "all");
        control("loop 0 40 1");
        page.find("#bands div");
        report(153, 154, 155, 156, 157, 158, 159, 160, 161);
        page.awaitText("#inset", "Loop: bar 1");
        assertTrue(page.isTrue("""
                ((inset, cursor, sheet) => inset.top >= cursor.bottom && inset.bottom <= sheet.bottom)(
                  ...["inset", "cursor", "sheet"].map((id) => document.getElementById(id).getBoundingClientRect()))"""));
    }

    @Test
    void aNoteThatIsPassedOverIsRingedAndItsBarStartsCleanWhenPlayedAgain() throws IOException {
        open(study.xml("Study"), "1");
        String right =
                "(async () => { for (const note of arguments[0]) socket.onmessage({ data: JSON.stringify(['settled', 'place'].map((type) => ({"
                        + " type, body: { bar: note >> 2, quarter: note, part: 1, note, pitch: 60, state: 'following', millis: 0,"
                        + " awaited: [], awaitedNotes: [] } }))) }); })()";
        page.value(right, List.of(0, 1, 3, 4));
        page.find("#n1-2[data-mark=missed]");
        assertEquals(1L, page.value("document.querySelectorAll('.marks .missed').length"));
        page.value(right, List.of(0));
        page.await("!document.querySelector('.marks .missed, #n1-1[data-mark]')");
    }

    @Test
    void otherPartsAreSmallOrHiddenAndTransposingMovesTheNotes() throws IOException {
        open(study.xml("Study"), "2");
        assertTrue(height("#n1-0 .notehead") < 0.8 * height("#n2-0 .notehead"));
        look("others: 'hidden'");
        page.await("!document.getElementById('n1-0') && document.getElementById('n2-0')");
        assertFalse(page.isTrue("document.querySelector('.keySig path')"));
        control("transpose 2");
        page.await("document.querySelector('.line[data-line=\"0\"]')?.querySelectorAll('.keySig path').length === 2");
    }

    @Test
    void aLongRestIsCountedOnBothStavesAndEndsWithACueThatTheCursorPasses() throws IOException {
        String piano = study.pianoXml();
        String bars = piano.substring(piano.indexOf("<measure"), piano.indexOf("</part>"));
        int entry = bars.indexOf("<measure number='9'");
        String resting = bars.substring(0, entry).replaceAll("<pitch>.*?</pitch>", "<rest/>") + bars.substring(entry);
        open(
                study.xml("Study")
                        .replaceFirst("<part id='b'>.*</part>", "<part id='b'>" + resting + "</part>")
                        .replaceAll("<barline.*?</barline>", ""),
                "2");
        look("others: 'hidden'");
        page.await("document.querySelectorAll('.multiRest rect').length === 6");
        page.awaitText(".engraved .dir", "Flute");
        page.find("#n2-0");
        assertFalse(page.isTrue("document.getElementById('n1-19')"));
        control("start-at 5");
        page.await(CURSOR_ON, "n1-20");
    }

    @Test
    void aWeakPassageIsLaidOverTheScoreAndLoopedInOneTap() throws IOException {
        open(study.xml("Study"), "1");
        page.await("performance.getEntriesByType('resource').some((entry) => entry.name.endsWith('/weak'))");
        page.value("""
                import("/web/shared/store.js").then(({ store, changed }) => {
                  store.weak = [{ first: 1, last: 2, words: "3 wrong notes" }];
                  changed("weak");
                })""");
        page.find("#weak div");
        page.awaitText("#weak button", "3 wrong notes");
        page.find("#weak button").click();
        page.awaitText("#loop :checked", "2–3");
    }
}

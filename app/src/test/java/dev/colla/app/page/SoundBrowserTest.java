package dev.colla.app.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.fixtures.Study;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page's own sound, listened to in a real browser, and its keyboard, with a simulated one behind Web MIDI. */
class SoundBrowserTest {
    /** Keeps the loudest sample that reaches the speakers, and the kinds of node that make it. */
    private static final String LISTEN = """
            window.heard = { peak: 0, nodes: [] };
            const connect = AudioNode.prototype.connect;
            AudioNode.prototype.connect = function (to) {
              heard.nodes.push(this.constructor.name);
              if (to instanceof AudioDestinationNode) {
                const ear = connect.call(this, new AnalyserNode(this.context, { fftSize: 32768 }));
                const samples = new Float32Array(ear.fftSize), spectrum = new Float32Array(ear.fftSize / 2);
                setInterval(() => {
                  ear.getFloatTimeDomainData(samples);
                  ear.getFloatFrequencyData(spectrum);
                  heard.peak = samples.reduce((most, each) => Math.max(most, each), 0);
                  heard.hertz = spectrum.indexOf(Math.max(...spectrum)) * this.context.sampleRate / ear.fftSize;
                  heard.concertA ||= heard.peak > 0.03 && heard.peak < 1 && Math.abs(heard.hertz - 440) < 4;
                }, 50);
              }
              return connect.call(this, to);
            };
            window.piano = { name: "Pocket Piano", type: "input", state: "connected", onmidimessage: null, close() {} };
            window.cable = { ...piano, name: "Midi Through Port-0" };
            window.midi = { inputs: new Map([[1, piano], [2, cable]]) };
            navigator.requestMIDIAccess = async () => {
              if (window.denied) throw new DOMException("denied", "NotAllowedError");
              return midi;
            };
            """;

    /** What a browser leaves out at a plain address on the network. */
    private static final String UNENCRYPTED = """
            delete BaseAudioContext.prototype.audioWorklet;
            Object.defineProperty(window, "isSecureContext", { value: false });
            """;

    /** As WebKit's source has it: the first wake lock is given only at a touch, and sound has a session with a type. */
    private static final String SAFARI = """
            window.locks = [];
            navigator.audioSession = { type: "auto" };
            WakeLock.prototype.request = async () => {
              if (locks.length === 0 && !window.event?.isTrusted) throw new DOMException("denied", "NotAllowedError");
              locks.push({});
              return locks.at(-1);
            };
            """;

    private static Chromium page;

    @TempDir
    Path folder;

    private Served served;
    private Map<String, Object> script;

    @BeforeAll
    static void startTheBrowser() {
        page = new Chromium();
        page.driver.executeCdpCommand("Security.setIgnoreCertificateErrors", Map.of("ignore", true));
    }

    @AfterAll
    static void closeTheBrowser() {
        if (page != null) {
            page.close();
        }
    }

    @AfterEach
    void leave() {
        page.driver.get("about:blank");
        page.driver.executeCdpCommand("Page.removeScriptToEvaluateOnNewDocument", script);
        served.close();
    }

    private void open(String first, String... options) throws IOException {
        script = page.driver.executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", first));
        String score = new Study(1).write(folder.resolve("study.musicxml")).toString();
        List<String> words = new ArrayList<>(List.of("open", score, "--in", "none", "--out", "page"));
        words.addAll(List.of(options));
        served = new Served(folder.resolve("data"), words.toArray(String[]::new));
        page.show(served.address.toString());
        page.find("#show-setup").click();
    }

    private static void awaitInstruments() {
        page.await("document.documentElement.dataset.instruments?.includes('drums')");
    }

    /** A busy computer may break the sound up as the note dies away, so it is struck until it has been heard. */
    private static void hearsConcertA(Runnable strike) {
        assertTrue(page.isTrue("heard.peak < 0.001"));
        Served.await("a concert A", () -> {
            strike.run();
            return Boolean.TRUE.equals(
                    page.value("new Promise((done) => setTimeout(() => done(heard.concertA), 1000))"));
        });
    }

    @Test
    void inSafariATouchKeepsTheScreenAwakeAndLetsTheSoundThroughSilentMode() throws IOException {
        open(SAFARI);
        page.await("locks.length === 1 && navigator.audioSession.type === 'playback'");
        page.find("#show-setup").click();
        assertTrue(page.isTrue("locks.length === 1"), "a lock that is held is not asked for again");

        page.value("locks[0].onrelease(), document.dispatchEvent(new Event('visibilitychange'))");

        page.await("locks.length === 2");
    }

    @Test
    void aKeyboardInTheBrowserIsHeardOnThePianoOfTheBankOverHttps() throws IOException {
        open(LISTEN, "--https");
        assertEquals("https", served.address.getScheme());
        page.find("#web-midi").click();
        page.awaitText("#web-midi-note", "Listening to Pocket Piano through");
        awaitInstruments();
        hearsConcertA(() ->
                page.value("[[0xfe], [0xb0, 64, 127], [0x90, 69, 100]].map((data) => piano.onmidimessage({ data }))"));
        assertTrue(page.isTrue("heard.nodes.includes('AudioWorkletNode') && !heard.nodes.includes('OscillatorNode')"));

        page.value(
                "import('/web/shared/connection.js').then(({ receive }) => receive('key', (key) => window.last = key))");
        page.value("midi.onstatechange({ port: Object.assign(piano, { state: 'disconnected' }) })");
        page.awaitText("#web-midi-note", "sees no keyboard");
        page.await("String(window.last) === '176,64,0' && heard.peak < 0.001");
    }

    @Test
    void atAnUnencryptedAddressTheBankStillPlaysAndThePageSaysWhatItCannotDo() throws IOException {
        open(LISTEN + UNENCRYPTED);
        page.awaitText("#web-midi-note", "only at an encrypted address");
        assertFalse(page.find("#web-midi").isEnabled());
        awaitInstruments();
        page.awaitText("#page-sound-note", "not encrypted");
        hearsConcertA(
                () -> page.value(
                        "import('/web/shared/connection.js').then(({ send }) => send({ type: 'key', pitch: 69, velocity: 100 }))"));
    }

    @Test
    void aRefusalIsExplained() throws IOException {
        open(LISTEN + "window.denied = true;");
        page.find("#web-midi").click();
        page.awaitText("#web-midi-note", "did not allow it");
        assertFalse(page.find("#web-midi").isSelected());
    }

    @Test
    void predictedNotesArePlayedEvenlyAndAnAnswerOvertakesOnlyOtherKeys() throws IOException {
        open("");
        String played = """
                import("/web/sound/timetable.js").then(({ Timetable }) => {
                  const table = new Timetable(), played = [];
                  for (let now = 0; now < 500; now++) {
                    for (const [arrives, ...sound] of %s) if (arrives === now) table.add(sound, now);
                    table.take(now, ([status, key]) => played.push(`${now}:${status}:${key}`));
                  }
                  return played.join(" ");
                })""";
        assertEquals(
                "40:144:60 141:144:62 241:144:64",
                page.value(played.formatted(
                        "[[10, 144, 60, 80, 7000], [135, 144, 62, 80, 7100], [218, 144, 64, 80, 7200]]")));
        assertEquals(
                "15:144:72 20:144:60 20:128:60 40:144:64",
                page.value(played.formatted(
                        "[[10, 144, 60, 80, 0], [10, 144, 64, 80, 0], [15, 144, 72, 80], [20, 128, 60, 64]]")));
    }
}

package dev.colla.bench.session;

import dev.colla.analysis.find.Library;
import dev.colla.app.piece.ScoreFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A few short duets, made up and read once. Each has a tune in quarters, and a bass in halves with a pedal. */
final class Repertoire {
    static final int BARS = 8;
    static final long BEAT_NANOS = 250_000_000;

    private static final String STEPS = "CDEFGAB";

    final List<ScoreFile> scores = new ArrayList<>();
    final Library library;

    Repertoire(Path folder) throws IOException {
        for (int number = 0; number < 4; number++) {
            scores.add(ScoreFile.read(Files.writeString(folder.resolve("duet-" + number + ".musicxml"), duet(number))));
        }
        library = Library.load(folder, line -> {}, (doing, done, all) -> {});
    }

    /** The second has a bar of introduction, and the fourth has chord symbols, so that a band can play it. */
    private static String duet(int number) {
        Random random = new Random(number);
        StringBuilder xml = new StringBuilder("<score-partwise><part-list>"
                + "<score-part id='1'><part-name>Flute</part-name></score-part>"
                + "<score-part id='2'><part-name>Harp</part-name></score-part></part-list>");
        for (int part = 1; part <= 2; part++) {
            xml.append("<part id='" + part + "'>");
            for (int bar = 1; bar <= BARS; bar++) {
                xml.append("<measure number='" + bar + "'>")
                        .append(bar > 1 ? "" : "<attributes><divisions>1</divisions></attributes><sound tempo='240'/>")
                        .append(part == 1 ? "" : pedal(bar % 2 == 1 ? "start" : "stop"))
                        .append(part == 1 && number == 3 ? chord("CFGC".charAt(bar % 4)) : "");
                for (int beat = 0; beat < 4; beat += part) {
                    String pitch = "<pitch><step>" + STEPS.charAt(random.nextInt(7)) + "</step><octave>"
                            + (part == 1 ? 5 + random.nextInt(2) : 2) + "</octave></pitch>";
                    boolean rests = number == 1 && part == 1 && bar == 1;
                    xml.append("<note>" + (rests ? "<rest/>" : pitch) + "<duration>" + part + "</duration></note>");
                }
                xml.append("</measure>");
            }
            xml.append("</part>");
        }
        return xml + "</score-partwise>";
    }

    private static String chord(char root) {
        return "<harmony><root><root-step>" + root + "</root-step></root><kind>major</kind></harmony>";
    }

    private static String pedal(String type) {
        return "<direction><direction-type><pedal type='" + type + "'/></direction-type></direction>";
    }

    static boolean hasChords(ScoreFile duet) {
        return duet.musicXml().orElseThrow().contains("<harmony>");
    }

    ScoreFile at(Path file) {
        return scores.stream()
                .filter(score -> score.path().orElseThrow().equals(file))
                .findFirst()
                .orElseThrow();
    }
}

package dev.colla.engine;

import dev.colla.engine.sim.SimulatedImproviser;
import dev.colla.score.Part;
import dev.colla.score.Score;
import dev.colla.score.Scores;
import dev.colla.score.Take;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Lead sheets for the band's tests, at 120 a minute, and ways of listening to the band. */
final class Songs {
    static final int CHORDS = 2;
    static final int BASS = 3;
    static final int DRUMS = 9;

    /** Eight bars in which no chord comes twice, but for the first and last. */
    static final String CHANGES = "C | Am | Dm | G7 | Em | A7 | F G7 | C";

    static final String TUNE =
            "E5 G5 E5 D5 | C5 E5 A5:2 | F5 A5 F5 E5 | D5 B4 G4:2 | G5 E5 B4 E5 | C#5 E5 G5:2" + " | A5 F5 D5 B4 | C5:4";

    /** Bars of the player's own accompaniment for those chords. */
    private static final String[] COMPING = {
        "C3+G3+E4 G3+C4+E4 G3+C4+E4 G3+C4+E4",
        "A2+A3+E4 A3+C4+E4 A3+C4+E4 A3+C4+E4",
        "D3+A3+F4 A3+D4+F4 A3+D4+F4 A3+D4+F4",
        "G2+B3+F4 B3+D4+F4 B3+D4+F4 B3+D4+F4",
        "E2+B3+G4 B3+E4+G4 B3+E4+G4 B3+E4+G4",
        "A2+C#4+G4 C#4+E4+G4 C#4+E4+G4 C#4+E4+G4",
        "F2+A3+F4 A3+C4+F4 G2+B3+F4 B3+D4+F4",
        "C3+G3+E4 G3+C4+E4 G3+C4+E4 G3+C4+E4"
    };

    static final String BLUES = "F7 | Bb7 | F7 | Cm7 F7 | Bb7 | Bdim7 | F7 | Am7 D7 | Gm7 | C7 | F7 D7 | Gm7 C7";

    private Songs() {}

    /** The player's own accompaniment from one bar to another, counted from 1. */
    static String comping(int first, int last) {
        return String.join(" ", List.of(COMPING).subList(first - 1, last));
    }

    /** The tune from one bar to another. */
    static String tune(int first, int last) {
        return String.join(" ", List.of(TUNE.split(" \\| ")).subList(first - 1, last));
    }

    static Piece song(String words) {
        return Piece.of(sheet(words, 4, CHANGES, TUNE));
    }

    /** A lead sheet whose chords share their bars equally. With no tune, it is a chord chart. */
    static Score sheet(String words, int beats, String changes, String tune) {
        StringBuilder xml =
                new StringBuilder("<score-partwise><part-list><score-part id='P'><part-name>Melody</part-name>"
                        + "</score-part></part-list><part id='P'>");
        String[] bars = changes.split(" \\| ", -1);
        for (int bar = 0; bar < bars.length; bar++) {
            xml.append("<measure number='").append(bar + 1).append("'>");
            if (bar == 0) {
                xml.append(
                                "<attributes><divisions>12</divisions><time><beats>%d</beats><beat-type>%d</beat-type></time>"
                                        .formatted(beats, beats == 6 || beats == 7 ? 8 : 4))
                        .append("</attributes>" + words(words, 0) + "<sound tempo='120'/>");
            }
            int length = beats == 6 || beats == 7 ? 6 * beats : 12 * beats;
            String[] chords = bars[bar].split(" ", -1);
            for (int i = 0; i < chords.length; i++) {
                xml.append(words(chords[i], i * length / chords.length));
            }
            for (String word : (tune.isEmpty() ? "-:" + length / 12.0 : tune.split(" \\| ", -1)[bar]).split(" ", -1)) {
                xml.append(note(word));
            }
            xml.append("</measure>");
        }
        return Scores.read("song.musicxml", (xml + "</part></score-partwise>").getBytes(StandardCharsets.UTF_8));
    }

    private static String words(String text, int offset) {
        return "<direction><direction-type><words>%s</words></direction-type><offset>%d</offset></direction>"
                .formatted(text, offset);
    }

    private static String note(String word) {
        String[] timed = word.replace("!", "").split(":", -1);
        String name = timed[0];
        String pitch = name.equals("-")
                ? "<rest/>"
                : "<pitch><step>%c</step><alter>%d</alter><octave>%c</octave></pitch>"
                        .formatted(
                                name.charAt(0),
                                name.contains("#") ? 1 : name.contains("b") ? -1 : 0,
                                name.charAt(name.length() - 1));
        return "<note>%s<duration>%d</duration>%s</note>"
                .formatted(
                        pitch,
                        Math.round(12 * (timed.length > 1 ? Double.parseDouble(timed[1]) : 1)),
                        word.endsWith("!") ? "<notations><fermata/></notations>" : "");
    }

    /** The same song as a sequencer saves it: its chords and bass are written parts, and it has no symbols. */
    static Score sequenced(Score sheet) {
        List<Part> parts = sheet.parts().stream()
                .map(part -> new Part(part.number(), part.name(), part.program(), false, part.notes(), List.of()))
                .toList();
        return new Score("", parts, sheet.measures(), sheet.tempos(), List.of(), List.of(), sheet.playOrder());
    }

    /** Plays a take into a room, from its present time. */
    static Room perform(Room room, Take take) {
        double start = room.now;
        for (int i = 0; i < take.size(); i++) {
            room.rest(start + take.nanos(i) / 1e6 - room.now).send(take.status(i), take.data1(i), take.data2(i));
        }
        return room;
    }

    static Take improvised(Score score, boolean swung, long seed, SimulatedImproviser.Chorus... choruses) {
        return new SimulatedImproviser(score, swung, seed).perform(List.of(choruses), 0.1);
    }

    /** What was sounded on a channel from one time until another. Each part has the channel of its number. */
    static List<Room.Sound> on(Room room, int channel, double fromMillis, double toMillis) {
        return room.sounds.stream()
                .filter(sound -> sound.channel == channel && sound.on >= fromMillis && sound.on < toMillis)
                .toList();
    }

    /** When the drums first marked each whole beat, in order. */
    static List<Room.Sound> beats(Room room) {
        List<Room.Sound> beats = new ArrayList<>();
        for (Room.Sound sound : room.clicks()) {
            if (sound.quarter % 1 == 0 && (beats.isEmpty() || beats.get(beats.size() - 1).on < sound.on)) {
                beats.add(sound);
            }
        }
        return beats;
    }
}

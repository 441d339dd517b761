package dev.colla.engine;

import dev.colla.score.ChannelEvent;
import dev.colla.score.Fermata;
import dev.colla.score.Hand;
import dev.colla.score.Jump;
import dev.colla.score.Markings;
import dev.colla.score.Measure;
import dev.colla.score.Movement;
import dev.colla.score.Note;
import dev.colla.score.Ornament;
import dev.colla.score.Part;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import dev.colla.score.Tempo;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Scores in 4/4 at 120, from text. {@code C4+E4:2} is a chord of two quarters, {@code -} a rest, and {@code /} starts
 * the left hand. After a note, {@code !staccato}, {@code !trill}, {@code !grace} and so on mark it.
 */
public final class Music {
    /** Eight bars in which no three notes come twice. */
    public static final String TUNE =
            "C5 E5 G5 F5 D5 B4 A4 C5 F5 A5 E5 D5 G4 B4 E5 C5 A5 G5 D5 F5 B5 C6 G5 E5 F4 A4 D5 C5 B4 G4 E4 C4";

    /** A different note under each of the tune's. */
    public static final String BASS =
            "C2 C#2 D2 Eb2 E2 F2 F#2 G2 Ab2 A2 Bb2 B2 C3 C#3 D3 Eb3 E3 F3 F#3 G3 Ab3 A3 Bb3 B3 C1 C#1 D1 Eb1 E1 F1 F#1 G1";

    private final List<Part> parts = new ArrayList<>();
    private final List<Tempo> tempos = new ArrayList<>(List.of(new Tempo(0, 120)));
    private final List<Fermata> fermatas = new ArrayList<>();
    private final List<Jump> jumps = new ArrayList<>();
    private final List<Markings.Vamp> vamps = new ArrayList<>();
    private List<Integer> order = List.of();
    private double length;

    /** The first part is the solo. */
    public static Music of(String... parts) {
        Music music = new Music();
        for (String part : parts) {
            music.part(0, false, part);
        }
        return music;
    }

    public static int pitch(String name) {
        int alter = name.contains("#") ? 1 : name.charAt(1) == 'b' ? -1 : 0;
        return "C D EF G A B".indexOf(name.charAt(0)) + alter + 12 * (name.charAt(name.length() - 1) - '0' + 1);
    }

    public static String name(int pitch) {
        return "C C# D Eb E F F# G Ab A Bb B".split(" ", -1)[pitch % 12] + (pitch / 12 - 1);
    }

    /** Some of the words of a text. */
    public static String words(String text, int from, int to) {
        return String.join(" ", List.of(text.split(" ")).subList(from, to));
    }

    /** Each note halved and struck twice. */
    public static String eighths(String text) {
        return text.replaceAll("(\\S+)", "$1:0.5 $1:0.5");
    }

    /** A wandering line of quarter notes. */
    public static String wander(long seed, int notes, int lowest) {
        Random random = new Random(seed);
        return String.join(
                " ",
                IntStream.range(0, notes)
                        .mapToObj(i -> name(lowest + random.nextInt(20)))
                        .toList());
    }

    public Music part(int program, boolean drums, String text, ChannelEvent... events) {
        List<Note> notes = new ArrayList<>();
        Hand hand = Hand.RIGHT;
        double quarter = 0;
        for (String word : text.strip().split("\\s+", -1)) {
            if (word.equals("/")) {
                hand = Hand.LEFT;
                quarter = 0;
                continue;
            }
            String[] marked = word.split("!", -1);
            String mark = marked.length > 1 ? marked[1] : "";
            String[] timed = marked[0].split(":", -1);
            double quarters = mark.equals("grace") ? 0 : timed.length > 1 ? Double.parseDouble(timed[1]) : 1;
            for (String name : timed[0].equals("-") ? new String[0] : timed[0].split("\\+", -1)) {
                notes.add(note(quarter, quarters, pitch(name), hand, mark));
            }
            if (mark.equals("fermata")) {
                fermatas.add(new Fermata(quarter, quarter + quarters));
            }
            quarter += quarters;
            length = Math.max(length, quarter);
        }
        notes.sort(Comparator.comparingDouble(Note::quarter)
                .thenComparing(note -> -note.grace())
                .thenComparing(Note::pitch));
        parts.add(new Part(parts.size() + 1, "Part " + (parts.size() + 1), program, drums, notes, List.of(events)));
        return this;
    }

    private static Note note(double quarter, double quarters, int pitch, Hand hand, String mark) {
        Ornament ornament = switch (mark) {
            case "trill" -> new Ornament(Ornament.Kind.TRILL, pitch + 2, pitch - 1, 0);
            case "midtrill" -> new Ornament(Ornament.Kind.TRILL, pitch + 2, pitch - 1, 0, 1, 1.75);
            case "turn" -> new Ornament(Ornament.Kind.TURN, pitch + 2, pitch - 1, 0);
            case "mordent" -> new Ornament(Ornament.Kind.MORDENT, pitch + 2, pitch - 1, 0);
            case "tremolo" -> new Ornament(Ornament.Kind.TREMOLO, pitch + 2, pitch - 1, 0.25);
            case "from" -> new Ornament(Ornament.Kind.ALTERNATION_FIRST, pitch + 2, pitch - 1, 0.25);
            case "to" -> new Ornament(Ornament.Kind.ALTERNATION_SECOND, pitch + 2, pitch - 1, 0.25);
            default -> Ornament.NONE;
        };
        return new Note(
                quarter,
                quarters,
                (int) (quarter / 4 + 1e-9),
                pitch,
                mark.equals("soft") ? 40 : 80,
                hand,
                mark.equals("staccato") ? 0.5 : 1,
                mark.equals("grace") ? 1 : 0,
                ornament,
                mark.equals("rolled"),
                false,
                Note.EVERY_PASS,
                mark.equals("glissando")
                        ? IntStream.range(pitch + 1, pitch + 24).boxed().toList()
                        : List.of());
    }

    /** Names the latest part. */
    public Music named(String name) {
        Part part = parts.remove(parts.size() - 1);
        parts.add(new Part(part.number(), name, part.program(), part.drums(), part.notes(), part.events()));
        return this;
    }

    /** Gives the first part an ossia. */
    public Music ossia(String text) {
        Part part = parts.get(0);
        List<Note> alternatives = Music.of(text).parts.get(0).notes();
        parts.set(0, new Part(1, part.name(), 0, false, part.notes(), part.events(), 0, alternatives, false));
        return this;
    }

    public Music vamp(int measure) {
        vamps.add(new Markings.Vamp(measure, measure));
        return jump(measure, measure, Jump.Kind.REPEAT);
    }

    public Music tempo(double quarter, double quartersPerMinute) {
        tempos.add(new Tempo(quarter, quartersPerMinute));
        return this;
    }

    public Music jump(int from, int to, Jump.Kind kind) {
        jumps.add(new Jump(from, to, kind));
        return this;
    }

    public Music order(Integer... measures) {
        order = List.of(measures);
        return this;
    }

    public Score score() {
        int count = (int) Math.ceil(length / 4 - 1e-9);
        List<Measure> measures = IntStream.range(0, count)
                .mapToObj(i -> new Measure("" + (i + 1), 4 * i, 4, 4, 4, i == 0))
                .toList();
        return new Score(
                "Test",
                parts,
                measures,
                tempos,
                fermatas,
                jumps,
                order.isEmpty() ? IntStream.range(0, count).boxed().toList() : order,
                "",
                List.of(new Movement("", 0, count - 1, false)),
                new Markings(vamps, List.of(), List.of(), List.of()),
                List.of());
    }

    public Piece piece() {
        return piece("1");
    }

    public Piece piece(String solo) {
        Score score = score();
        return Piece.of(score, Solo.parse(score, solo));
    }
}

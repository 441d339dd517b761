package dev.colla.bench.chords;

import dev.colla.engine.Piece;
import dev.colla.midi.Messages;
import dev.colla.score.Part;
import dev.colla.score.Score;
import dev.colla.score.Scores;
import dev.colla.score.Take;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A take from the corpus's {@code free.tsv}, with the true place of its keys and the true time of its beats.
 *
 * @param heldOut whether it is kept out of every fit, as every third song and solo is
 */
public record ChordTake(
        String suite, String name, boolean heldOut, Piece piece, Take take, List<Truth> keys, List<Truth> beats) {
    private static final List<String> SUITES = List.of("own-chords", "comping", "improvised");

    /** A key or a beat: when, and the quarters that it may stand for, the one that was played first. */
    record Truth(double seconds, List<Double> quarters) {}

    /** Reads the takes. With {@code midi} the scores are like MIDI files: chords and a bass are written out, with no symbols. */
    public static List<ChordTake> read(Path corpus, boolean midi) throws IOException {
        List<ChordTake> takes = new ArrayList<>();
        Map<String, Integer> counts = new HashMap<>();
        for (String line : Files.readAllLines(corpus.resolve("free.tsv"))) {
            String[] cells = line.split("\t", -1);
            if (SUITES.contains(cells[0])) {
                Score score = Scores.read(corpus.resolve(cells[2]));
                List<String> truth = Files.readAllLines(corpus.resolve(cells[5] + ".tsv"));
                takes.add(new ChordTake(
                        cells[0],
                        cells[1],
                        counts.merge(cells[0], 1, Integer::sum) % 3 == 0,
                        Piece.of(midi ? withoutSymbols(score) : score),
                        Take.read(corpus.resolve(cells[5] + ".mid")),
                        truths(truth, "solo"),
                        truths(truth, "beat")));
            }
        }
        return takes;
    }

    private static Score withoutSymbols(Score score) {
        List<Part> parts = score.parts().stream()
                .map(part ->
                        new Part(part.number(), part.name(), part.program(), part.drums(), part.notes(), part.events()))
                .toList();
        return new Score(
                score.title(),
                parts,
                score.measures(),
                score.tempos(),
                score.fermatas(),
                score.jumps(),
                score.playOrder());
    }

    private static List<Truth> truths(List<String> lines, String who) {
        return lines.stream()
                .map(line -> line.split("\t", -1))
                .filter(cells -> cells[1].equals(who))
                .map(cells -> new Truth(
                        Double.parseDouble(cells[0]) / 1000,
                        Arrays.stream((cells[3] + " " + cells[5]).split(" "))
                                .filter(quarter -> !quarter.isEmpty())
                                .map(Double::valueOf)
                                .toList()))
                .toList();
    }

    /**
     * The same playing up to one of its beats, and after a pause for a further 48 beats from another. Only the part after
     * the pause keeps its truth.
     */
    ChordTake spliced(int leaveAt, double pauseSeconds, int resumeAt) {
        double cut = leaveAt == 0 ? 0 : beats.get(leaveAt).seconds - 0.08;
        double from = beats.get(resumeAt).seconds - 0.08;
        double to = beats.get(Math.min(beats.size() - 1, resumeAt + 48)).seconds - 0.08;
        double shift = cut + pauseSeconds - from;
        Take.Builder joined = Take.builder();
        List<Truth> joinedKeys = new ArrayList<>();
        for (int pass = 0; pass < 2; pass++) {
            for (int i = 0, key = 0; i < take.size(); key += take.isNoteOn(i++) ? 1 : 0) {
                double seconds = take.nanos(i) * 1e-9;
                if (pass == 0 ? seconds < cut : seconds >= from && seconds < to) {
                    joined.add(nanos(seconds + pass * shift), take.status(i), take.data1(i), take.data2(i));
                    if (take.isNoteOn(i)) {
                        joinedKeys.add(
                                new Truth(seconds + pass * shift, pass == 0 ? List.of() : keys.get(key).quarters));
                    }
                }
            }
            joined.add(nanos(pass == 0 ? cut : to + shift), Messages.CONTROL, Messages.ALL_NOTES_OFF, 0);
        }
        List<Truth> joinedBeats = beats.stream()
                .filter(beat -> beat.seconds >= from && beat.seconds < to)
                .map(beat -> new Truth(beat.seconds + shift, beat.quarters))
                .toList();
        return new ChordTake(suite, name, heldOut, piece, joined.build(), joinedKeys, joinedBeats);
    }

    private static long nanos(double seconds) {
        return Math.round(seconds * 1e9 / Take.TICK_NANOS) * Take.TICK_NANOS;
    }
}

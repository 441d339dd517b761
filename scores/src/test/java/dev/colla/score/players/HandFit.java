package dev.colla.score.players;

import dev.colla.score.Hand;
import dev.colla.score.Note;
import dev.colla.score.Part;
import dev.colla.score.Scores;
import dev.colla.score.players.HandFeatures.Feature;
import dev.colla.score.players.HandFeatures.HandState;
import dev.colla.score.read.Notes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Fits {@link HandCosts} to the hands of the keyboard scores in some folders, with an averaged perceptron: wherever the
 * search cuts a passage differently from the score, the features of its cuts get dearer and those of the score's cheaper.
 */
public final class HandFit {
    private static final int PASSAGE_CHORDS = 32;
    private static final int ROUNDS = 12;
    /** So that a long score counts no more than a sonata movement. */
    private static final int MOST_PASSAGES = 60;

    private record Passage(KeyChords chords, int from, int to) {}

    private HandFit() {}

    /** The notes of each two-handed keyboard player in a folder's files that have an ending, once for each distinct piece. */
    public static List<List<Note>> keyboards(Path folder, String ending) {
        Map<Integer, List<Note>> found = new LinkedHashMap<>();
        for (Path file : Scores.filesIn(folder)) {
            if (!file.toString().matches(".*\\.(" + ending + ")")) {
                continue;
            }
            for (List<Part> player : Players.of(Scores.read(file).parts())) {
                List<Note> notes = Notes.of(player);
                // The hands of one MIDI track are Colla's own guess.
                boolean written = player.size() == 2 || !file.toString().endsWith("mid");
                if (written
                        && PartKinds.isKeyboard(player.get(0))
                        && !player.get(0).fromChordSymbols()
                        && notes.stream().map(Note::hand).distinct().count() == 2) {
                    found.putIfAbsent(notes.stream().map(Note::pitch).toList().hashCode(), notes);
                }
            }
        }
        return List.copyOf(found.values());
    }

    public static void main(String[] folders) {
        Random random = new Random(1);
        List<List<Passage>> pieces = new ArrayList<>();
        for (String folder : folders) {
            for (List<Note> notes : keyboards(Path.of(folder), "mxl|musicxml|mid")) {
                KeyChords chords = new KeyChords(notes);
                List<Passage> passages = new ArrayList<>();
                for (int from = 0; from < chords.count(); from += PASSAGE_CHORDS) {
                    passages.add(new Passage(chords, from, Math.min(chords.count(), from + PASSAGE_CHORDS)));
                }
                pieces.add(passages);
            }
        }
        float[] costs = new float[HandCosts.FITTED.length];
        double[] sums = new double[costs.length];
        int steps = 0;
        for (int round = 0; round < ROUNDS; round++) {
            List<Passage> drawn = new ArrayList<>();
            for (List<Passage> passages : pieces) {
                Collections.shuffle(passages, random);
                drawn.addAll(passages.subList(0, Math.min(MOST_PASSAGES, passages.size())));
            }
            Collections.shuffle(drawn, random);
            for (Passage passage : drawn) {
                learn(passage, costs);
                steps++;
                for (int i = 0; i < costs.length; i++) {
                    sums[i] += costs[i];
                }
            }
        }
        for (Feature feature : Feature.values()) {
            StringBuilder row = new StringBuilder(feature.name());
            for (int i = 0; i < feature.classes; i++) {
                row.append(' ').append(Math.round(10 * sums[HandFeatures.offset(feature) + i] / steps));
            }
            System.out.println(row);
        }
    }

    /** Each passage moves the costs equally far, so that one with crossed hands, which no cuts can match, does little harm. */
    private static void learn(Passage passage, float[] costs) {
        double[] change = new double[costs.length];
        int[] written = new int[passage.to - passage.from];
        Arrays.setAll(written, i -> writtenCut(passage.chords.get(passage.from + i)));
        tally(passage, HandSplit.cuts(passage.chords, passage.from, passage.to, costs), feature -> change[feature]++);
        tally(passage, written, feature -> change[feature]--);
        double size = Math.sqrt(Arrays.stream(change).map(each -> each * each).sum());
        for (int i = 0; i < costs.length && size > 0; i++) {
            costs[i] += (float) (change[i] / size);
        }
    }

    private static void tally(Passage passage, int[] cuts, HandFeatures.Tally tally) {
        HandState left = HandState.waiting(passage.chords, -1);
        HandState right = HandState.waiting(passage.chords, 1);
        for (int i = 0; i < cuts.length; i++) {
            HandFeatures features = new HandFeatures(passage.chords, passage.from + i);
            Note[] chord = passage.chords.get(passage.from + i);
            features.ofChord(cuts[i], tally);
            features.ofMove(left, right, cuts[i], tally);
            left = left.after(chord, 0, cuts[i]);
            right = right.after(chord, cuts[i], chord.length);
        }
    }

    /** The cut that gives most notes their own hand. */
    private static int writtenCut(Note[] chord) {
        int best = 0;
        for (int cut = 1, gain = 0, most = 0; cut <= chord.length; cut++) {
            gain += chord[cut - 1].hand() == Hand.LEFT ? 1 : -1;
            best = gain > most ? cut : best;
            most = Math.max(most, gain);
        }
        return best;
    }
}

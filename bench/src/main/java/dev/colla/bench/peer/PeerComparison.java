package dev.colla.bench.peer;

import dev.colla.score.CollaException;
import dev.colla.score.Score;
import dev.colla.score.Scores;
import java.io.IOException;
import java.nio.file.Path;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/**
 * Reads each MusicXML file beneath some folders with Colla and with Debian's {@code musescore3}, and lists those on whose
 * notes or order of play the two differ. The first argument is the folder in which conversions are kept.
 */
public final class PeerComparison {
    private static final double LISTED_BELOW_PERCENT = 97;

    private int files;
    private int sameOrder;
    private int close;
    private long shared;
    private long notes;

    private PeerComparison() {}

    public static void main(String[] args) throws IOException, InterruptedException, NoSuchAlgorithmException {
        PeerComparison all = new PeerComparison();
        for (int i = 1; i < args.length; i++) {
            for (Path file : Scores.filesIn(Path.of(args[i]))) {
                if (file.toString().matches("(?i).*\\.(mxl|xml|musicxml)")) {
                    all.compare(file, Path.of(args[0]));
                }
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%d files that both play: %.2f%% of %,d notes agree; %d files agree on %.0f%% or more; %d have the same order%n",
                all.files,
                100.0 * all.shared / all.notes,
                all.notes,
                all.close,
                LISTED_BELOW_PERCENT,
                all.sameOrder);
    }

    private void compare(Path file, Path cache) throws IOException, InterruptedException, NoSuchAlgorithmException {
        MuseScoreReading peer = MuseScoreReading.of(file, cache).orElse(null);
        Score score;
        try {
            score = Scores.read(file);
        } catch (CollaException refusal) {
            if (peer != null) {
                System.out.println(file.getFileName() + ": only MuseScore plays it; " + refusal.getMessage());
            }
            return;
        }
        if (peer == null) {
            System.out.println(file.getFileName() + ": only Colla plays it");
            return;
        }
        NoteAgreement agreement = NoteAgreement.of(score, peer);
        files++;
        shared += agreement.shared();
        notes += agreement.shared() + agreement.onlyOurs() + agreement.onlyTheirs();
        if (agreement.percent() >= LISTED_BELOW_PERCENT) {
            close++;
        } else {
            System.out.printf(
                    Locale.ROOT,
                    "%s: %.1f%% of notes; %d only in Colla and %d only in MuseScore, in bars %s%n",
                    file.getFileName(),
                    agreement.percent(),
                    agreement.onlyOurs(),
                    agreement.onlyTheirs(),
                    runs(List.copyOf(agreement.bars())));
        }
        if (score.playOrder().equals(peer.order())) {
            sameOrder++;
        } else {
            System.out.println(file.getFileName() + ": order\n    Colla      " + runs(score.playOrder())
                    + "\n    MuseScore  " + runs(peer.order()));
        }
    }

    /** Bars are counted from 1 in the file's order, whatever numbers it prints. */
    private static String runs(List<Integer> bars) {
        StringJoiner runs = new StringJoiner(", ");
        for (int from = 0, to = 0; from < bars.size(); from = ++to) {
            while (to + 1 < bars.size() && bars.get(to + 1) == bars.get(to) + 1) {
                to++;
            }
            runs.add((bars.get(from) + 1) + (to == from ? "" : "-" + (bars.get(to) + 1)));
        }
        return runs.toString();
    }
}

package dev.colla.app.page;

import dev.colla.app.piece.ScoreFile;
import dev.colla.app.practice.KeyNames;
import dev.colla.correct.Correction;
import dev.colla.correct.Correction.TempoAt;
import dev.colla.correct.Corrections;
import dev.colla.correct.OrderText;
import dev.colla.score.CollaException;
import dev.colla.score.Score;
import java.util.List;
import java.util.stream.IntStream;

/** Turns what the player has typed or picked under "Correct this score" into the open score's next corrections. */
final class CorrectionMessages {
    /** One correction as the page lists it. */
    record Listed(String subject, String words) {}

    private CorrectionMessages() {}

    /** @throws CollaException in the player's words, if the message asks for what the score does not have */
    static Corrections next(ScoreFile file, Json message) {
        String what = message.text("what");
        if (what.equals("undo")) {
            return file.corrections().without(message.text("subject"));
        }
        Score score = file.score();
        Correction correction = switch (what) {
            case "order" ->
                new Correction.Order(score.measures().size(), new OrderText(score).parse(message.text("bars")));
            case "tempo" -> tempo(score, message);
            case "title" -> new Correction.Title(message.text("title"));
            case "name" -> new Correction.Name(part(message), message.text("name"));
            case "sound" -> new Correction.Sound(part(message), message.dataByte("program"));
            case "hands" -> {
                List<Integer> bars = bars(score, message);
                yield new Correction.Hands(
                        part(message), bars.get(0), bars.get(bars.size() - 1), message.dataByte("key"));
            }
            default -> throw Json.unreadable();
        };
        if ((correction instanceof Correction.Name name && name.name().isEmpty())
                || (correction instanceof Correction.Title title
                        && title.title().isEmpty())) {
            return file.corrections().without(correction.subject());
        }
        if (!correction.fits(score)) {
            throw Json.unreadable();
        }
        return file.corrections().with(correction);
    }

    private static int part(Json message) {
        return (int) message.number("part");
    }

    /** One run of bars, or all of them where none is typed. */
    private static List<Integer> bars(Score score, Json message) {
        String text = message.text("bars");
        List<Integer> bars = text.isBlank() || text.strip().equalsIgnoreCase("all")
                ? IntStream.range(0, score.measures().size()).boxed().toList()
                : new OrderText(score).parse(text);
        if (bars.get(bars.size() - 1) - bars.get(0) != bars.size() - 1) {
            throw new CollaException("correct one run of bars at a time, such as 5-8");
        }
        return bars;
    }

    private static TempoAt tempo(Score score, Json message) {
        int bar = bars(score, message).get(0);
        double beat = beatQuarters(score, bar);
        TempoAt tempo = new TempoAt(bar, message.number("beats") * beat);
        if (!tempo.fits(score)) {
            throw new CollaException("the tempo must be from " + (int) Math.ceil(TempoAt.SLOWEST / beat) + " to "
                    + (int) (TempoAt.FASTEST / beat) + " beats a minute");
        }
        return tempo;
    }

    /** The note value that the page counts a bar's tempo in. */
    private static double beatQuarters(Score score, int bar) {
        double quarter = score.measures().get(bar).quarter();
        return score.tempos().stream()
                .takeWhile(tempo -> tempo.quarter() <= quarter + 1e-6)
                .reduce((earlier, later) -> later)
                .orElseThrow()
                .beatQuarters();
    }

    static List<Listed> listed(ScoreFile file) {
        return file.corrections().all().stream()
                .map(correction -> new Listed(correction.subject(), words(correction, file.score())))
                .toList();
    }

    private static String words(Correction correction, Score score) {
        if (correction instanceof TempoAt tempo) {
            return Math.round(tempo.quartersPerMinute() / beatQuarters(score, tempo.bar()))
                    + " beats a minute from bar " + label(score, tempo.bar());
        }
        if (correction instanceof Correction.Name name) {
            return "The name of part " + name.part();
        }
        if (correction instanceof Correction.Sound sound) {
            return "The instrument of " + score.parts().get(sound.part() - 1).name();
        }
        if (correction instanceof Correction.Hands hands) {
            return "The right hand from " + KeyNames.name(hands.lowestRight()) + " up, in bars "
                    + label(score, hands.firstBar()) + "-" + label(score, hands.lastBar());
        }
        return correction instanceof Correction.Title ? "The title" : "The order of play";
    }

    private static String label(Score score, int bar) {
        return score.measures().get(bar).label();
    }
}

package dev.colla.app.piece;

import dev.colla.engine.Piece;
import dev.colla.midi.Messages;
import dev.colla.score.ChannelEvent;
import dev.colla.score.Part;
import dev.colla.score.Score;
import java.util.Set;
import java.util.TreeSet;

/** The sounds that a score needs. */
public final class ScorePrograms {
    private ScorePrograms() {}

    /** The General MIDI programs that a synth should have ready for a score: the parts', a band's, and the player's piano. */
    public static Set<Integer> of(Score score) {
        Set<Integer> programs = new TreeSet<>(Set.of(0));
        for (Part part : score.parts()) {
            if (!part.drums()) {
                programs.add(part.program());
                for (ChannelEvent event : part.events()) {
                    if (event.command() == Messages.PROGRAM) {
                        programs.add(event.data1());
                    }
                }
            }
        }
        programs.addAll(Piece.bandPrograms(score));
        return programs;
    }
}

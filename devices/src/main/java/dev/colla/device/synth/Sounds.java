package dev.colla.device.synth;

import dev.colla.device.bank.SoundFont;
import dev.colla.score.CollaException;
import java.io.IOException;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import javax.sound.midi.Instrument;
import javax.sound.midi.Soundbank;

/** A bank's instruments, as Java's synth takes them. Several synths and threads may share it. */
public interface Sounds {
    /**
     * The instrument for a General MIDI program or a drum kit, or the bank's first in place of one that it lacks.
     *
     * @throws CollaException if the bank is damaged
     */
    Optional<Instrument> find(int program, boolean drums);

    /** Does ahead whatever is slow in finding these, and tells the percentage done if there is anything to do. */
    default void prepare(Collection<Integer> programs, boolean drums, IntConsumer progress) {}

    /** From a SoundFont, of which only the sounds that are asked for are read. */
    static Sounds of(SoundFont font, Function<IOException, CollaException> refusal) {
        return new SoundFontSounds(font, refusal);
    }

    /** From a bank that Java has read whole. */
    static Sounds of(Soundbank bank) {
        List<Instrument> all = List.of(bank.getInstruments());
        return (program, drums) -> all.stream()
                .filter(each -> Gervill.isKit(each) == drums)
                .min(Comparator.comparing((Instrument each) -> each.getPatch().getProgram() != program)
                        .thenComparing(each -> each.getPatch().getBank())
                        .thenComparing(each -> each.getPatch().getProgram()));
    }

    /** The simple sounds that Java makes up. */
    static Sounds madeUp() {
        return of(Gervill.newSynthesizer().getDefaultSoundbank());
    }
}

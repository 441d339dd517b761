package dev.colla.engine.band;

import dev.colla.engine.chart.ChannelPlan;
import dev.colla.engine.chart.ControllerLane;
import dev.colla.engine.chart.ScoreLayout;
import dev.colla.engine.chart.Stroke;
import dev.colla.engine.pulse.KeyOdds;
import dev.colla.engine.pulse.PulseTuning;
import dev.colla.engine.pulse.SongForm;
import dev.colla.midi.Messages;
import dev.colla.score.Part;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import dev.colla.score.chords.PartRoles.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Everything that a band reads from: the form, the voicings, the written parts, and who sits on which channel. Immutable. */
public final class BandChart {
    /** With no mark on the page, a phrase has so many bars; in a twelve-bar form it has twelve. */
    private static final int PHRASE_BARS = 8;

    public final SongForm form;
    /** Whether the score is a tune and chord symbols, or symbols alone, with no accompaniment written out. */
    public final boolean leadSheet;
    /** The written programs and controllers. */
    public final ControllerLane[] lanes;

    final KeyOdds odds;
    final PulseTuning tuning;
    final @Nullable Style askedFor;
    final Voicings close;
    final Voicings rootless;
    /** The written notes and controllers in order, and the tick of each. */
    final Stroke[] written;

    final double[] writtenTicks;
    /** For each bar: how many bars of its phrase lie before it. */
    final int[] barsIntoPhrase;

    private final Map<Instrument, Stroke> seats = new EnumMap<>(Instrument.class);
    private final Map<Instrument, BitSet> openBars = new EnumMap<>(Instrument.class);
    private final BitSet playersParts = new BitSet();

    /**
     * Prepares a song.
     *
     * @param strokes those of every part
     * @param given the player's solo, if they have named it; the band never plays that
     */
    public BandChart(
            ScoreLayout layout, List<Stroke> strokes, @Nullable Solo given, boolean pianoOnly, PulseTuning tuning) {
        this.tuning = tuning;
        Score score = layout.route.score();
        form = new SongForm(layout.route, layout.sections);
        odds = new KeyOdds(form, tuning);
        askedFor = Styles.askedBy(score);
        close = new Voicings(form, false);
        rootless = new Voicings(form, true);
        leadSheet = score.parts().stream().anyMatch(Part::fromChordSymbols);
        for (Part part : score.parts()) {
            playersParts.set(
                    part.number() - 1,
                    given != null && part.notes().stream().anyMatch(note -> given.includes(part, note)));
        }
        List<Stroke> kept = new ArrayList<>();
        List<Stroke> messages = new ArrayList<>();
        for (Stroke stroke : strokes) {
            if (stroke.kind() == Stroke.Kind.MESSAGE && !playersParts.get(stroke.part())) {
                messages.add(stroke);
            }
            if (stroke.kind() != Stroke.Kind.BEAT
                    && !score.parts().get(stroke.part()).fromChordSymbols()
                    && !playersParts.get(stroke.part())
                    && layout.route.barAt(stroke.position()) < form.bars()) {
                kept.add(stroke);
            }
        }
        lanes = ControllerLane.of(messages);
        written = kept.toArray(new Stroke[0]);
        writtenTicks = kept.stream()
                .mapToDouble(stroke -> form.tickAt(stroke.position()))
                .toArray();
        barsIntoPhrase = phrases();
        seat(strokes, pianoOnly);
    }

    private int[] phrases() {
        int[] into = new int[form.bars() + 1];
        int top = form.beatAt(form.chorusTick()).bar();
        int length = (form.bars() - top) % 12 == 0 && (form.bars() - top) % PHRASE_BARS != 0 ? 12 : PHRASE_BARS;
        for (int bar = 1; bar < form.bars(); bar++) {
            boolean marked = form.route.measure(bar).opensSection()
                    || form.route.measureIndex(bar) < form.route.measureIndex(bar - 1);
            boolean opens = bar == top || (bar == 1 && form.route.isPickup(0)) || (marked && into[bar - 1] >= 3);
            into[bar] = opens ? 0 : (into[bar - 1] + 1) % length;
        }
        return into;
    }

    /** An instrument takes the channel and the volume of the part that it stands for, or else a free channel. */
    private void seat(List<Stroke> strokes, boolean pianoOnly) {
        List<Part> parts = form.route.score().parts();
        int[] channels = new int[parts.size()];
        Arrays.fill(channels, -1);
        int used = 1 << ChannelPlan.PLAYER | 1 << ChannelPlan.DRUMS;
        for (Stroke stroke : strokes) {
            if (stroke.kind() == Stroke.Kind.NOTE) {
                channels[stroke.part()] = stroke.status();
                used |= 1 << stroke.status();
            }
        }
        for (Instrument instrument : List.of(Instrument.BASS, Instrument.CHORDS, Instrument.DRUMS)) {
            BitSet open = new BitSet();
            open.set(0, form.route.score().measures().size());
            int own = -1;
            for (Part part : parts) {
                if (instrument(part.number() - 1) == instrument && (own < 0 || part.fromChordSymbols())) {
                    own = part.number() - 1;
                    open.clear();
                    part.notes().forEach(note -> open.set(note.measure(), part.fromChordSymbols()));
                }
            }
            boolean made = own >= 0 && parts.get(own).fromChordSymbols();
            int free = Integer.numberOfTrailingZeros(~used);
            int channel = instrument == Instrument.DRUMS
                    ? (pianoOnly ? -1 : ChannelPlan.DRUMS)
                    : pianoOnly
                            ? ChannelPlan.PLAYER
                            : made || (own >= 0 && free >= Messages.CHANNELS) ? channels[own] : free;
            used |= channel < 0 ? 0 : 1 << channel;
            openBars.put(instrument, open);
            if (channel >= 0 && channel < Messages.CHANNELS && !(own >= 0 && playersParts.get(own))) {
                seats.put(instrument, new Stroke(Double.NaN, Stroke.Kind.NOTE, own, channel, 0, 0, 0, null));
            }
        }
    }

    /** The instrument that a part stands for, by its index; null for one that only the score has. */
    @Nullable
    Instrument instrument(int part) {
        Role role = form.roles.get(part);
        return switch (role) {
            case TUNE -> Instrument.TUNE;
            case KEYS -> Instrument.CHORDS;
            case BASS -> Instrument.BASS;
            case DRUMS -> Instrument.DRUMS;
            case OTHER -> null;
        };
    }

    /** The part and channel that an instrument's patterns are played on; null if it does not play. */
    @Nullable
    Stroke seat(Instrument instrument) {
        return seats.get(instrument);
    }

    /** Whether the score leaves a bar to an instrument's patterns, having nothing written for it. */
    boolean isOpen(Instrument instrument, int bar) {
        BitSet open = openBars.get(instrument);
        return open != null && open.get(form.route.measureIndex(bar));
    }
}

package dev.colla.engine.band;

import dev.colla.engine.chart.ChannelPlan;
import dev.colla.engine.chart.Sorted;
import dev.colla.engine.chart.Stroke;
import dev.colla.engine.pulse.Laps;
import dev.colla.engine.pulse.SongForm;
import dev.colla.midi.Messages;
import java.util.Arrays;
import java.util.List;

/** Writes out one beat at a time for the band: the style's patterns on the chart's chords, and what the score has written. */
final class Arranger {
    /** The velocities of soft, ordinary and accented steps, under a player of usual loudness. */
    private static final double SOFT = 44;

    private static final double ORDINARY = 60;
    private static final double ACCENT = 74;
    private static final double BASS = 76;
    /** Playing that is so much louder than usual gets the loud patterns. */
    private static final double LOUD = 1.25;
    /** The share of a change in the player's loudness that the band makes too. */
    private static final double RESPONSE = 0.8;

    private static final double GATE = 0.94;
    private static final double DRUM_SECONDS = 0.08;
    private static final int KICK = 36;
    private static final int CRASH = 49;
    private static final int RIDE = 51;

    private final BandChart chart;
    private final SongForm form;
    private final Laps laps;
    private final Texture player;
    private final StyleChoice styles;
    private final NoteQueue queue;
    private final BassLine bass;
    private final double[] volumes = new double[Instrument.ALL.length];

    // The beat that is being written.
    private SongForm.Beat beat;
    private Style style;
    private double time;
    private double speed;
    private int chorus;
    private boolean ownTime;

    /** The tick at which the chords were last struck, or that a push stood for. */
    private int chordsTick = -1;

    private int lastBar = -1;
    private boolean afterFill;
    private boolean loud;

    Arranger(BandChart chart, Laps laps, Texture player, StyleChoice styles, NoteQueue queue) {
        this.chart = chart;
        this.laps = laps;
        this.player = player;
        this.styles = styles;
        this.queue = queue;
        form = chart.form;
        bass = new BassLine(form, laps);
        beat = form.beat(0);
        style = styles.style();
        Arrays.fill(volumes, 1);
    }

    void volume(Instrument instrument, double factor) {
        volumes[instrument.index()] = factor;
    }

    /**
     * Gets ready to write a beat.
     *
     * @param at when it is sent
     * @param bandsTime whether the band keeps the time, and so plays the written parts too
     */
    void turnTo(int index, double at, double ticksPerSecond, int lap, boolean bandsTime) {
        beat = form.beat(index);
        style = styles.style();
        time = at;
        speed = ticksPerSecond;
        chorus = lap;
        ownTime = bandsTime;
        if (beat.bar() != lastBar) {
            afterFill = lastBar >= 0 && endsPhrase(lastBar) && beat.count() == 0;
            lastBar = beat.bar();
            loud = player.loudness() > (loud ? LOUD - 0.1 : LOUD);
        }
    }

    /** Sets the style's sounds. */
    void setSounds(BandOutput output) {
        setSound(Instrument.BASS, style.bassProgram, output);
        setSound(Instrument.CHORDS, style.chordsProgram, output);
    }

    private void setSound(Instrument instrument, int program, BandOutput output) {
        Stroke seat = chart.seat(instrument);
        if (seat != null && seat.status() != ChannelPlan.PLAYER && hasPatterns(instrument)) {
            output.message(Messages.PROGRAM | seat.status(), program, 0);
        }
    }

    /** Writes the beat. With {@code entering}, the band has not played the beat before, so nothing is held from it. */
    void play(boolean entering) {
        List<Pattern> patterns = style.patterns(beat);
        for (int i = 0; i < patterns.size() && beat.count() >= 0; i++) {
            Pattern pattern = patterns.get(i);
            Stroke seat = chart.seat(pattern.instrument());
            if (seat != null && hasPatterns(pattern.instrument()) && isChosen(patterns, i)) {
                for (int offset = 0; offset < beat.ticks(); offset++) {
                    switch (pattern.instrument()) {
                        case BASS -> bass(pattern, seat, offset, entering && offset == 0);
                        case CHORDS -> chords(pattern, seat, offset, entering && offset == 0);
                        default -> drum(pattern, seat, offset);
                    }
                }
            }
        }
        written();
    }

    /** Writes the written parts alone, as under a last chord. */
    void written() {
        int first = Sorted.firstAtLeast(chart.writtenTicks, chart.written.length, beat.tick() - 1e-3);
        for (int i = first; ownTime && i < chart.written.length; i++) {
            Stroke stroke = chart.written[i];
            double offset = chart.writtenTicks[i] - beat.tick();
            if (offset >= beat.ticks() - 1e-3) {
                break;
            }
            Instrument instrument = chart.instrument(stroke.part());
            if (stroke.kind() == Stroke.Kind.MESSAGE) {
                queue.add(timeOf(offset), stroke, 0, 0, 0, 0);
            } else if (instrument == null || (isWanted(instrument) && !replaces(instrument))) {
                double seconds = (stroke.end() - stroke.position()) * beat.speed() / speed;
                double velocity = stroke.data2() * level() * (instrument == null ? 1 : volumes[instrument.index()]);
                if (instrument != Instrument.BASS || !player.hasBass(time, speed) || isRoot(stroke.data1(), offset)) {
                    queue.add(timeOf(offset), stroke, stroke.data1(), velocity, seconds, chart.writtenTicks[i]);
                }
            }
        }
    }

    private boolean isRoot(int pitch, double offset) {
        return pitch % 12
                == form.chord(Math.min(form.ticks() - 1, beat.tick() + (int) offset + 2))
                        .bass();
    }

    /** Writes a last chord, that of a tick, in place of the beat. */
    void lastChord(int tick, double seconds) {
        Stroke seat = chart.seat(Instrument.BASS);
        if (seat != null && hasPatterns(Instrument.BASS) && !form.chord(tick).isSilent()) {
            add(Instrument.BASS, seat, 0, bass.next('R', tick, 0, false), BASS, seconds);
        }
        seat = chart.seat(Instrument.CHORDS);
        if (seat != null && hasPatterns(Instrument.CHORDS)) {
            for (int pitch : voicing(tick)) {
                add(Instrument.CHORDS, seat, 0, pitch, ORDINARY, seconds);
            }
        }
        seat = chart.seat(Instrument.DRUMS);
        if (seat != null && hasPatterns(Instrument.DRUMS) && !style.verses) {
            add(Instrument.DRUMS, seat, 0, KICK, ORDINARY, DRUM_SECONDS);
            add(Instrument.DRUMS, seat, 0, player.loudness() > 0.9 ? CRASH : RIDE, ORDINARY, 1);
        }
    }

    /** Whether a chosen style takes the place of what the score has written for an instrument. */
    boolean replaces(Instrument instrument) {
        return instrument != Instrument.TUNE && styles.isChosen() && chart.seat(instrument) != null;
    }

    /** A player who keeps to the notes of a written arrangement gets that arrangement, and nothing added. */
    private boolean hasPatterns(Instrument instrument) {
        return isWanted(instrument)
                && (styles.isChosen() || ((ownTime || chart.leadSheet) && chart.isOpen(instrument, beat.bar())));
    }

    private boolean isWanted(Instrument instrument) {
        return switch (instrument) {
            case TUNE -> player.isComping();
            case CHORDS -> !player.hasChords();
            case BASS, DRUMS -> true;
        };
    }

    private boolean endsPhrase(int bar) {
        return (chart.barsIntoPhrase[bar + 1] == 0 || form.barTick(bar + 1) == laps.end())
                && chart.barsIntoPhrase[bar] > 0;
    }

    /** Whether a pattern is the one for its player in this bar. Those of one use take turns, two bars at a time. */
    private boolean isChosen(List<Pattern> patterns, int index) {
        Pattern pattern = patterns.get(index);
        int turns = 0;
        int turn = 0;
        for (int i = 0; i < patterns.size(); i++) {
            Pattern other = patterns.get(i);
            if (other.hasPlayerOf(pattern)
                    && applies(other.use())
                    && other.use().compareTo(pattern.use()) > 0) {
                return false;
            }
            turn = i == index ? turns : turn;
            turns += other.hasPlayerOf(pattern) && other.use() == pattern.use() ? 1 : 0;
        }
        int bars = style.swung ? 2 : 4;
        return applies(pattern.use()) && (chart.barsIntoPhrase[beat.bar()] / bars + chorus - 1) % turns == turn;
    }

    private boolean applies(Pattern.Use use) {
        return switch (use) {
            case USUAL -> true;
            case LOUD -> loud;
            case MARK -> afterFill;
            case FILL -> endsPhrase(beat.bar());
        };
    }

    /** A pattern's sign some ticks after the start of the beat. */
    private char sign(Pattern pattern, int offset) {
        int tick = laps.wrap(beat.tick() + offset);
        SongForm.Beat there = form.beatAt(tick);
        return there.count() < 0
                ? Pattern.HOLD
                : pattern.at(chart.barsIntoPhrase[there.bar()], there, tick - there.tick());
    }

    private void drum(Pattern pattern, Stroke seat, int offset) {
        char sign = sign(pattern, offset);
        if (isStrike(sign)) {
            add(Instrument.DRUMS, seat, offset, pattern.drum(), velocity(sign), DRUM_SECONDS);
        }
    }

    private void bass(Pattern pattern, Stroke seat, int offset, boolean entering) {
        int tick = beat.tick() + offset;
        boolean roots = player.hasBass(time, speed);
        boolean opens = entering || form.changesAt(tick) || (offset == 0 && beat.count() == 0);
        char sign = sign(pattern, offset);
        boolean plays = roots ? opens || (offset == 0 && beat.isStrong() && isStrike(sign)) : opens || isStrike(sign);
        if (plays && !form.chord(tick).isSilent()) {
            int end = offset + 1;
            while (!endsAt(end, true) && (roots ? !isStrongStrike(pattern, end) : sign(pattern, end) == Pattern.HOLD)) {
                end++;
            }
            int pitch =
                    bass.next(roots || entering || !isStrike(sign) ? 'R' : sign, tick, 97 * chorus + tick, style.swung);
            double velocity = BASS * (offset > 0 ? 0.8 : beat.isStrong() ? 1 : 0.92);
            add(Instrument.BASS, seat, offset, pitch, velocity, GATE * (timeOf(end) - timeOf(offset)));
        }
    }

    private boolean isStrongStrike(Pattern pattern, int offset) {
        SongForm.Beat there = form.beatAt(beat.tick() + offset);
        return there.tick() == beat.tick() + offset && there.isStrong() && isStrike(sign(pattern, offset));
    }

    private void chords(Pattern pattern, Stroke seat, int offset, boolean entering) {
        int tick = beat.tick() + offset;
        char sign = sign(pattern, offset);
        boolean pushed = offset == 0 && chordsTick == tick && !entering;
        if ((form.changesAt(tick) || entering)
                && !isChord(sign)
                && (sign != Pattern.REST || !strikesSoon(pattern, offset))) {
            sign = 'x';
        }
        if (pushed || !isStrike(sign)) {
            return;
        }
        int end = offset + 1;
        chordsTick = sign == '>' ? laps.wrap(beat.tick() + beat.ticks()) : -1;
        int[] pitches = voicing(sign == '>' ? chordsTick : tick);
        if (sign == '>') {
            end = beat.ticks() + SongForm.TICKS;
        } else {
            // The notes of a broken chord ring on under each other.
            while (!endsAt(end, !isChord(sign)) && sign(pattern, end) != Pattern.REST && !isChord(sign(pattern, end))) {
                end++;
            }
            end = Math.max(end, offset + SongForm.TICKS / 3);
        }
        for (int i = 0; i < pitches.length; i++) {
            if (isChord(sign) || i == (sign - '1') % pitches.length) {
                // The fourth note of a triad is its first, an octave up.
                int pitch = pitches[i] + (isChord(sign) || i == sign - '1' ? 0 : 12);
                add(Instrument.CHORDS, seat, offset, pitch, velocity(sign), GATE * (timeOf(end) - timeOf(offset)));
            }
        }
    }

    /** Whether the pattern has a chord of its own within two beats, and before the harmony changes again. */
    private boolean strikesSoon(Pattern pattern, int offset) {
        for (int next = offset + 1; next < offset + 2 * SongForm.TICKS && !endsAt(next, true); next++) {
            if (isChord(sign(pattern, next))) {
                return sign(pattern, next) != '>';
            }
        }
        return false;
    }

    /** Whether any note has to end some ticks after the start of the beat: for a new chord, or at a bar line. */
    private boolean endsAt(int offset, boolean atBarLine) {
        int tick = beat.tick() + offset;
        return tick >= laps.end()
                || tick >= form.ticks()
                || form.changesAt(tick)
                || tick >= form.barTick(beat.bar() + (atBarLine ? 1 : 2));
    }

    private int[] voicing(int tick) {
        return (style.rootless ? chart.rootless : chart.close).at(tick);
    }

    private static boolean isStrike(char sign) {
        return sign != Pattern.REST && sign != Pattern.HOLD;
    }

    private static boolean isChord(char sign) {
        return isStrike(sign) && !Character.isDigit(sign);
    }

    private static double velocity(char sign) {
        return sign == 'X' ? ACCENT : sign == 'x' || sign == '>' ? ORDINARY : SOFT;
    }

    private double level() {
        return 1 + RESPONSE * (player.loudness() - 1);
    }

    private void add(Instrument instrument, Stroke seat, int offset, int pitch, double velocity, double seconds) {
        double wanted = velocity * level() * volumes[instrument.index()];
        queue.add(timeOf(offset), seat, pitch, wanted, seconds, beat.tick() + offset);
    }

    /** Swing is a full triplet up to 150 beats a minute, and evens out above that. */
    private double timeOf(double offset) {
        boolean late =
                style.swung && !beat.inThrees() && Math.abs(offset % SongForm.TICKS - SongForm.TICKS / 2.0) < 0.1;
        double beatsPerMinute = 60 * speed / SongForm.TICKS;
        return time + (offset + (late ? Math.max(0.7, Math.min(2, 2 - (beatsPerMinute - 150) / 100)) : 0)) / speed;
    }
}

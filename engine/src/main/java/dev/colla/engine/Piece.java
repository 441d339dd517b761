package dev.colla.engine;

import dev.colla.engine.accompany.RehearsedTiming;
import dev.colla.engine.band.BandChart;
import dev.colla.engine.band.Styles;
import dev.colla.engine.chart.Arrangement;
import dev.colla.engine.chart.Backing;
import dev.colla.engine.chart.Choices;
import dev.colla.engine.chart.NoteRole;
import dev.colla.engine.chart.PartnerPlaying;
import dev.colla.engine.chart.Route;
import dev.colla.engine.chart.ScoreLayout;
import dev.colla.engine.chart.SoloLine;
import dev.colla.engine.chart.Stroke;
import dev.colla.engine.chart.Strokes;
import dev.colla.engine.pulse.SongForm;
import dev.colla.engine.review.OfflineFollower;
import dev.colla.engine.review.PartnerLearner;
import dev.colla.engine.review.TimingLearner;
import dev.colla.engine.tuning.Tuning;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import dev.colla.score.Take;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A score made ready to be played: who plays what, and what is known of the player. Immutable; engines can share it. */
public final class Piece {
    /** Each choice of solo takes time to prepare, and to try after a restart. */
    private static final int MOST_CHOICES = 10;

    private enum Purpose {
        GIVEN_SOLO,
        FIND_SOLO,
        LISTEN
    }

    final ScoreLayout layout;
    final Route route;
    final Choices choices;
    /** What a band reads from, if the score is a song. */
    final @Nullable BandChart band;

    final boolean pianoOnly;
    final boolean listening;
    final @Nullable RehearsedTiming timing;
    final Tuning tuning;
    private final Purpose purpose;
    private final PartnerPlaying partner;

    private Piece(
            ScoreLayout layout,
            Purpose purpose,
            Choices choices,
            boolean pianoOnly,
            PartnerPlaying partner,
            @Nullable RehearsedTiming timing,
            Tuning tuning) {
        this.tuning = tuning;
        this.layout = layout;
        this.purpose = purpose;
        this.choices = choices;
        this.pianoOnly = pianoOnly;
        this.partner = partner;
        this.timing = timing;
        route = layout.route;
        listening = purpose == Purpose.LISTEN;
        Solo given = purpose == Purpose.GIVEN_SOLO ? choices.get(0).solo() : null;
        band = SongForm.suits(route.score())
                ? new BandChart(
                        layout,
                        Strokes.of(route, layout.roles, role -> true, pianoOnly, partner),
                        given,
                        pianoOnly,
                        tuning.pulse())
                : null;
    }

    /**
     * Prepares a score for a General MIDI synth, and a player who has this solo.
     *
     * @throws dev.colla.score.CollaException if the solo has nothing to follow
     */
    public static Piece of(Score score, Solo solo) {
        return prepare(score, List.of(solo), Purpose.GIVEN_SOLO);
    }

    /**
     * Prepares a score for a General MIDI synth. An engine works out from the playing which part and hands are the
     * player's, and looks again at each restart.
     *
     * @throws dev.colla.score.CollaException if the score has nothing to follow
     */
    public static Piece of(Score score) {
        List<Solo> solos = Solo.choices(score);
        return prepare(score, solos.subList(0, Math.min(MOST_CHOICES, solos.size())), Purpose.FIND_SOLO);
    }

    /**
     * Prepares a score to be heard. After a cue an engine plays every part as written, in any mode, and follows no key.
     *
     * @throws dev.colla.score.CollaException if the score has no pitched notes
     */
    public static Piece forListening(Score score) {
        return prepare(score, List.of(Solo.choose(score)), Purpose.LISTEN);
    }

    private static Piece prepare(Score score, List<Solo> solos, Purpose purpose) {
        ScoreLayout layout = new ScoreLayout(score);
        List<SoloLine> lines = new ArrayList<>();
        for (Solo solo : solos) {
            lines.add(layout.line(role -> Arrangement.has(solo, role)));
        }
        Choices choices = arrange(layout, purpose, solos, lines, false, PartnerPlaying.NONE);
        return new Piece(layout, purpose, choices, false, PartnerPlaying.NONE, null, Tuning.STANDARD);
    }

    private static Choices arrange(
            ScoreLayout layout,
            Purpose purpose,
            List<Solo> solos,
            List<SoloLine> lines,
            boolean pianoOnly,
            PartnerPlaying partner) {
        boolean listening = purpose == Purpose.LISTEN;
        // A band may play any part of a song, so each needs a channel.
        boolean song = SongForm.suits(layout.route.score());
        Predicate<NoteRole> wanted =
                role -> listening || song || solos.size() > 1 || !Arrangement.has(solos.get(0), role);
        List<Stroke> strokes = Strokes.of(layout.route, layout.roles, wanted, pianoOnly, partner);
        List<Arrangement> arrangements = new ArrayList<>();
        for (int i = 0; i < solos.size(); i++) {
            Solo solo = solos.get(i);
            Solo instrument = solo.instrument();
            Backing backing = new Backing(
                    strokes,
                    lines.get(i),
                    role -> !listening && Arrangement.has(solo, role),
                    role -> !listening && Arrangement.has(instrument, role));
            arrangements.add(new Arrangement(solo, lines.get(i), backing));
        }
        return new Choices(arrangements);
    }

    private Piece rearranged(List<Arrangement> order, boolean forPiano, PartnerPlaying playing) {
        List<Solo> solos = order.stream().map(Arrangement::solo).toList();
        List<SoloLine> lines = order.stream().map(Arrangement::line).toList();
        return new Piece(
                layout,
                purpose,
                arrange(layout, purpose, solos, lines, forPiano, playing),
                forPiano,
                playing,
                timing,
                tuning);
    }

    /** The same piece for a synth that is only a piano: on channel 1, with no drums, clicks or program changes. */
    public Piece forPianoOnly() {
        return rearranged(choices.all(), true, partner);
    }

    /** The same piece, expecting the timing of these earlier takes. Takes of other music change nothing. */
    public Piece learning(List<Take> takes) {
        List<SoloLine> lines = choices.all().stream().map(Arrangement::line).toList();
        SoloLine line = OfflineFollower.bestFit(lines, layout.sections, takes);
        return new Piece(
                layout, purpose, choices, pianoOnly, partner, TimingLearner.plan(line, layout.sections, takes), tuning);
    }

    /** The same piece with other tuned numbers, for fitting and testing them. */
    Piece tuned(Tuning other) {
        return new Piece(layout, purpose, choices, pianoOnly, partner, timing, other);
    }

    /**
     * The same piece, with the dynamics, articulation and pedalling of a recording of someone playing the accompaniment.
     * Where that has mistakes or gaps, and in a recording of other music, the accompanist plays as it otherwise would.
     */
    public Piece withPartner(Take recording) {
        List<SoloLine> lines = new ArrayList<>();
        if (purpose != Purpose.FIND_SOLO) {
            Predicate<NoteRole> rest = role ->
                    !role.part().drums() && (listening || !choices.get(0).isPlayers(role));
            if (layout.hasAny(rest)) {
                lines.add(layout.line(rest));
            }
        }
        for (Solo other : Solo.choices(score())) {
            Predicate<NoteRole> theirs = role -> Arrangement.has(other, role);
            if (lines.size() < MOST_CHOICES
                    && (purpose != Purpose.GIVEN_SOLO || !layout.hasAny(theirs.and(choices.get(0)::isPlayers)))) {
                lines.add(layout.line(theirs));
            }
        }
        if (lines.isEmpty()) {
            return this;
        }
        SoloLine line = OfflineFollower.bestFit(lines, layout.sections, List.of(recording));
        PartnerPlaying playing = PartnerLearner.learn(line, layout.sections, recording);
        List<Arrangement> order = new ArrayList<>(choices.all());
        if (!playing.touches().isEmpty()) {
            // What the partner plays is hardly what the player will.
            order.sort((a, b) -> Boolean.compare(a.overlaps(line), b.overlaps(line)));
        }
        return rearranged(order, pianoOnly, playing);
    }

    /** Whether {@link #learning} found playing of this piece to learn from. */
    public boolean rehearsed() {
        return timing != null;
    }

    /** Whether {@link #withPartner} found playing of this piece's accompaniment. */
    public boolean hasPartner() {
        return !partner.touches().isEmpty();
    }

    /** Whether a score is a song that can be played from its chords, with a band. */
    public static boolean hasBand(Score score) {
        return SongForm.suits(score);
    }

    /** The General MIDI programs that a band may play a score on, which a synth should have ready. */
    public static List<Integer> bandPrograms(Score score) {
        return hasBand(score)
                ? Styles.all().stream()
                        .flatMap(style -> style.programs().stream())
                        .distinct()
                        .toList()
                : List.of();
    }

    /** Whether the solo is worked out from the playing. */
    public boolean findsSolo() {
        return purpose == Purpose.FIND_SOLO;
    }

    /** Whether the accompaniment has notes before the solo's first. */
    public boolean hasIntroduction() {
        return choices.get(0).backing().hasNotes(0, choices.get(0).line().position[0]);
    }

    /** The score. */
    public Score score() {
        return route.score();
    }

    /** What the player plays; where that is worked out from the playing, what is expected before the first note. */
    public Solo solo() {
        return choices.get(0).solo();
    }
}

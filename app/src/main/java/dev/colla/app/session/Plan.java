package dev.colla.app.session;

import dev.colla.analysis.review.Report;
import dev.colla.app.piece.Demo;
import dev.colla.app.piece.OpenPiece;
import dev.colla.app.piece.PartChoice;
import dev.colla.app.piece.PieceRequest;
import dev.colla.app.piece.PieceSetup;
import dev.colla.app.piece.PieceSetup.StoredTake;
import dev.colla.app.piece.PlaceReport;
import dev.colla.app.piece.ScorePrograms;
import dev.colla.app.rig.DeviceWishes;
import dev.colla.app.rig.Rig;
import dev.colla.app.session.SessionState.Activity;
import dev.colla.app.takes.Mixdown;
import dev.colla.app.takes.Takes;
import dev.colla.engine.Control;
import dev.colla.engine.Marks;
import dev.colla.engine.Piece;
import dev.colla.engine.Settings;
import dev.colla.engine.live.EngineHost;
import dev.colla.problem.Problem;
import dev.colla.score.CollaException;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import dev.colla.score.Take;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What is to be played next, and on what. A change begins with a plan for a new take of the same music, alters it on a
 * worker's thread, and hands it to the session's. Until then nothing else has changed, so a change that fails or is
 * cancelled needs no undoing.
 */
final class Plan {
    @Nullable
    OpenPiece open;

    DeviceWishes devices;

    /** The rig in use, until the plan is prepared. */
    Rig rig;

    /** Whether the player has just chosen the devices, so that one which cannot be opened is a refusal. */
    boolean choosesDevices;

    Activity activity = Activity.PLAYING;

    /** What the engine plays, where that is not the open piece as it was set up. */
    @Nullable
    Piece piece;

    /** Picks from the settings, as they are at the moment of the swap, those that apply. */
    UnaryOperator<Settings> settings = UnaryOperator.identity();

    /** From when the player has been playing this piece already. */
    long joinNanoTime = EngineHost.NEVER;

    String heardTake = "";

    /** What to tell the player if the plan is carried out. */
    final List<Problem> notices = new ArrayList<>();

    /** What the session's thread does just before the swap, and just after it. */
    Runnable before = () -> {};

    Runnable after = () -> {};

    Plan(@Nullable OpenPiece open, DeviceWishes devices, Rig rig) {
        this.open = open;
        this.devices = devices;
        this.rig = rig;
    }

    OpenPiece opened() {
        if (open == null) {
            throw new CollaException("no score is open; choose one, or play a few bars of one in the folder");
        }
        return open;
    }

    void say(String line) {
        notices.add(Problem.of(line));
    }

    /** Changes who plays what in the open piece, and with whom. */
    void recast(Function<OpenPiece, PieceSetup> setup) {
        open = opened().with(setup.apply(opened()), this::say);
    }

    /** Lets the player have the accompaniment, and Colla what is usually theirs. */
    void recordPartner() {
        Score score = opened().score();
        Solo own = opened().solo();
        // Keys that come while this is prepared may still be taken for another part.
        before = () -> {
            if (!opened().solo().equals(own)) {
                opened().heard(own);
            }
        };
        activity = Activity.RECORDING_PARTNER;
        settings = Settings::soundOnly;
        piece = PieceSetup.of(score).withSolo(PartChoice.complement(score, own)).prepare(this::say);
    }

    /** Plays some of the parts as written. A part that was asked for is heard even if it is muted. */
    void listen(String parts) {
        activity = Activity.LISTENING;
        piece = Piece.forListening(PartChoice.heard(opened().score(), opened().solo(), parts));
        if (!parts.equalsIgnoreCase(PartChoice.ALL)) {
            int count = opened().score().parts().size();
            settings = chosen -> IntStream.rangeClosed(1, count)
                    .filter(chosen::muted)
                    .mapToObj(part -> Control.mute(part, false))
                    .reduce(chosen, Settings::with, (one, other) -> other);
        }
    }

    /** Gives the solo to a simulated player. It plays the piece as written, so only the mixer's settings count. */
    Take simulate() {
        activity = Activity.SIMULATION;
        settings = Settings::soundOnly;
        if (Demo.isImprovised(opened().score())) {
            piece = opened().setup().withSolo(Optional.empty()).prepare(line -> {});
            return Demo.improvising(opened().score());
        }
        piece = opened().setup().withSolo(Optional.of(opened().solo())).prepare(line -> {});
        return Demo.playing(opened().score(), opened().solo());
    }

    /** Returns a take with its accompaniment, in which each marker is the index of a place that is added to a list. */
    Take hear(String name, List<PlaceReport> places) {
        StoredTake take = opened().take(name);
        activity = Activity.HEARING_TAKE;
        heardTake = name;
        Piece then = PieceSetup.recorded(opened().file.scoreOf(take.take()), take, PieceRequest.NONE, this::say)
                .prepare(line -> {});
        return Mixdown.of(
                forOutput(then),
                take.take(),
                event -> PlaceReport.of(event).stream()
                        .map(place -> {
                            places.add(place);
                            return Integer.toString(places.size() - 1);
                        })
                        .toList());
    }

    Piece forOutput(Piece music) {
        return rig.isPianoOnly() ? music.forPianoOnly() : music;
    }

    /** The sounds that are needed. */
    Set<Integer> programs() {
        return open == null ? Set.of(0) : ScorePrograms.of(open.score());
    }

    /** The markers with which the take begins in a file of some path, so that it replays as it was heard. */
    List<String> heading(Path file) {
        List<String> markers = new ArrayList<>(List.of(Takes.RECORDED));
        markers.addAll(
                activity == Activity.RECORDING_PARTNER
                        ? List.of(Takes.PARTNER)
                        : opened().setup().markers(file));
        markers.addAll(opened().file.corrections().markers());
        if (activity == Activity.SIMULATION) {
            markers.add(Report.SIMULATED);
        }
        markers.addAll(Marks.of(Objects.requireNonNull(piece)));
        return markers;
    }
}

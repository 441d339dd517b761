package dev.colla.app.session;

import dev.colla.analysis.find.Hit;
import dev.colla.app.piece.ControlKinds;
import dev.colla.app.piece.OpenPiece;
import dev.colla.app.piece.PieceRequest;
import dev.colla.app.piece.PieceSetup;
import dev.colla.app.piece.ScoreFile;
import dev.colla.app.piece.ScorePrograms;
import dev.colla.app.practice.KeyboardSetup;
import dev.colla.app.settings.PieceChoices;
import dev.colla.app.storage.Storage;
import dev.colla.app.takes.Takes;
import dev.colla.correct.Corrections;
import dev.colla.engine.Control;
import dev.colla.score.CollaException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Makes the plans that open a score, whether it was chosen or recognised. */
final class ScoreOpener {
    private final PieceRequest request;
    private final Storage storage;
    private final KeyboardSetup keyboard;

    /** The command line's solo and controls count only the first time. After that, the player's later choices do. */
    private final Set<String> openedBefore = ConcurrentHashMap.newKeySet();

    ScoreOpener(PieceRequest request, Storage storage, KeyboardSetup keyboard) {
        this.request = request;
        this.storage = storage;
        this.keyboard = keyboard;
    }

    /**
     * Opens a score with the devices that it last had, and says whether the command line asks for a cue.
     *
     * @param strict whether an option of the command line that does not fit this score is a failure
     */
    boolean open(Plan plan, ScoreFile read, boolean strict) {
        ScoreFile file = withCorrections(read, plan);
        storage.find(file).ifPresent(choices -> plan.devices = plan.devices.remembering(choices.devices()));
        plan.rig.expect(plan.devices.wanted(), ScorePrograms.of(file.score()));
        return restore(plan, file, strict).contains(Control.cue());
    }

    /** Opens a score that the player has been playing since some time, at the place and in the key that were heard. */
    void join(Plan plan, ScoreFile file, Hit hit, long sinceNanoTime) {
        restore(plan, withCorrections(file, plan), false);
        OpenPiece open = plan.opened();
        open.guessKey(hit.transposition());
        if (open.settings().loop().isEmpty()) {
            open.choose(Control.startAt(open.score().measureAt(hit.startQuarter())));
        }
        plan.joinNanoTime = sinceNanoTime;
        plan.say("that is " + open.score().title() + ", bar " + hit.lastBar());
    }

    /** Opens the open score again with other corrections, and with the loop or the starting bar that it has. */
    void correct(Plan plan, Corrections corrections) {
        OpenPiece before = plan.opened();
        ScoreFile file = before.file.corrected(corrections);
        plan.rig.expect(plan.devices.wanted(), ScorePrograms.of(file.score()));
        restore(plan, file, false);
        before.settings().fitting(file.score()).controls().stream()
                .filter(Control::moves)
                .forEach(plan.opened()::choose);
    }

    /** Whoever has corrected a score has seen its warnings. */
    private ScoreFile withCorrections(ScoreFile read, Plan plan) {
        List<String> texts = storage.find(read).map(PieceChoices::corrections).orElse(List.of());
        ScoreFile file = texts.isEmpty() ? read : read.corrected(Corrections.parse(texts));
        if (file.corrections().all().size() < texts.size()) {
            plan.say("the file has changed, so some of your corrections no longer fit it and are dropped");
        }
        if (file.corrections().all().isEmpty()) {
            file.score().warnings().forEach(plan::say);
        }
        return file;
    }

    private List<Control> restore(Plan plan, ScoreFile file, boolean strict) {
        Takes takes = storage.takes(file).orElse(null);
        OpenPiece remembered = new OpenPiece(file, takes, name -> storage.take(takes, name));
        PieceSetup setup = storage.find(file)
                .map(choices -> remembered.restore(choices, plan::say))
                .orElse(remembered.setup());
        boolean first = !openedBefore.contains(file.fingerprint());
        List<Control> given;
        try {
            given = first ? request.controls().apply(file.score()) : List.of();
            plan.open = remembered.with(setup.with(first ? request : request.withoutSolo(), plan::say), plan::say);
        } catch (CollaException unfit) {
            if (strict) {
                throw unfit;
            }
            plan.notices.add(unfit.problem().after("what Colla was started with does not fit this score: "));
            given = List.of();
            plan.open = remembered.with(setup, plan::say);
        }
        List<Control> ranges = given.stream().filter(ControlKinds::setsKeyRange).toList();
        given.stream().filter(control -> !ranges.contains(control)).forEach(plan.opened()::choose);
        plan.before = () -> {
            openedBefore.add(file.fingerprint());
            ranges.forEach(keyboard::choose);
        };
        return given;
    }
}

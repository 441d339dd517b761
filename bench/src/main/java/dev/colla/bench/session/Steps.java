package dev.colla.bench.session;

import dev.colla.app.piece.PieceState;
import dev.colla.app.piece.ScoreFile;
import dev.colla.app.practice.PracticeCommand;
import dev.colla.app.session.Session;
import dev.colla.app.settings.DeviceChoices;
import dev.colla.app.takes.Takes;
import dev.colla.correct.Corrections;
import dev.colla.engine.Control;
import dev.colla.engine.Mode;
import dev.colla.midi.Messages;
import dev.colla.score.Hand;
import dev.colla.score.Note;
import dev.colla.score.Ornament;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Makes up what happens next in a session: playing, a command or a fault. */
final class Steps {
    private static final long MILLIS = VirtualScheduler.MILLIS;

    private final SimulatedSession world;
    private final SplittableRandom random;
    private final Session session;

    /** Each session leaves out some kinds of step, so that the others meet more often. */
    private final List<Runnable> kinds = new ArrayList<>();

    Steps(SimulatedSession world) {
        this.world = world;
        random = world.random;
        session = world.session;
        kinds.addAll(Collections.nCopies(3, this::phrase));
        Stream.<Runnable>of(
                        this::noise,
                        this::chords,
                        this::pedal,
                        this::setting,
                        this::setting,
                        this::stop,
                        this::stop,
                        this::cue,
                        this::finish,
                        this::finish,
                        this::recast,
                        this::correct,
                        this::open,
                        this::open,
                        this::playBack,
                        this::practise,
                        this::devices,
                        this::disk,
                        this::disk,
                        this::cable,
                        this::tab,
                        world::checkAccompanies)
                .filter(kind -> random.nextInt(3) > 0)
                .forEach(kinds::add);
    }

    void takeOne() {
        any(kinds).run();
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private void phrase() {
        PieceState open = session.state().piece();
        ScoreFile file = open == null || random.nextInt(4) == 0 ? any(world.repertoire.scores) : open.file();
        List<Note> notes = file.score().parts().get(random.nextInt(5) / 4).notes();
        int from = random.nextBoolean() ? 0 : random.nextInt(notes.size());
        world.note("play " + file.score().title() + " from note " + from);
        world.player.play(notes.subList(from, notes.size()), 0, random.nextInt(3) * 0.05);
    }

    private void chords() {
        world.note("play chords of one's own");
        List<Note> notes = new ArrayList<>();
        for (int beat = 0; beat < 24; beat++) {
            for (int above : new int[] {0, 4, 7}) {
                int pitch = List.of(53, 55, 48, 48).get(beat / 4 % 4) + above;
                notes.add(new Note(beat, 1, beat / 4, pitch, 70, Hand.LEFT, 1, 0, Ornament.NONE, false));
            }
        }
        world.player.play(notes, 0, 0);
    }

    private void noise() {
        int keys = random.nextInt(1, 40);
        world.note("strike " + keys + " keys at once");
        for (int i = 0; i < keys; i++) {
            world.player.strike(random.nextInt(21, 109), random.nextLong(1500 * MILLIS));
        }
    }

    private void pedal() {
        int pedal = any(List.of(Messages.SUSTAIN, Messages.SUSTAIN, Messages.SOSTENUTO, Messages.SOFT));
        world.note("press pedal " + pedal);
        world.player.pedal(pedal, random.nextLong(3000 * MILLIS));
    }

    /** Some name a bar or a part that the score does not have. */
    private void setting() {
        int bar = random.nextInt(Repertoire.BARS + 1);
        int part = random.nextInt(1, 4);
        boolean on = random.nextBoolean();
        Control control = any(List.of(
                Control.startAt(bar),
                Control.loop(bar / 2, bar, on ? 1 : 1.1),
                Control.noLoop(),
                Control.cleanPasses(on),
                Control.tempo(random.nextDouble(0.5, 2)),
                Control.mode(any(List.of(Mode.values()))),
                Control.strength(random.nextDouble()),
                Control.balance(random.nextDouble(2)),
                Control.volume(part, random.nextDouble(2)),
                Control.mute(part, on),
                Control.transpose(random.nextInt(-2, 3)),
                Control.transposeAuto(),
                Control.concert(on),
                Control.outputDelay(random.nextInt(80)),
                Control.countIn(random.nextInt(2)),
                Control.metronome(on),
                Control.cuePedal(on),
                Control.cueKey(on ? 21 : -1),
                Control.keyRange(on ? 36 : 0, on ? 96 : 127),
                Control.style(on ? "auto" : any(Control.styles())),
                Control.bandVolume(any(Control.bandInstruments()), random.nextDouble(2)),
                Control.attack(0, random.nextInt(50))));
        world.command("" + control, () -> session.control(control));
    }

    private void stop() {
        if (random.nextInt(4) > 0) {
            world.player.rest();
        }
        switch (random.nextInt(5)) {
            case 0 -> world.command("pause", () -> session.control(Control.pause()));
            case 1 -> world.stop("panic", session::panic);
            default -> world.stop("stop", () -> session.control(Control.stop()));
        }
    }

    private void cue() {
        world.sound("cue", () -> session.control(Control.cue()));
    }

    private void finish() {
        world.command("finish", () -> session.practise(PracticeCommand.FINISH));
    }

    private void practise() {
        PracticeCommand command = any(List.of(PracticeCommand.values()));
        int steps = random.nextInt(-3, 4);
        String keys = any(List.of("off", "next=left,loop=middle", "finish=left,slower=right", "no such key"));
        switch (random.nextInt(8)) {
            case 0 -> world.command("step the tempo by " + steps, () -> session.stepTempo(steps));
            case 1 -> world.command("hands-free " + keys, () -> session.chooseHandsFree(keys));
            default -> world.sound(command.word(), () -> session.practise(command));
        }
    }

    private void correct() {
        List<String> texts = any(List.of(
                List.of(), List.of("tempo 0 200"), List.of("tempo 4 280", "sound 2 0"), List.of("order 8 0-7 4-7")));
        world.change("correct " + texts, () -> session.correct(file -> Corrections.parse(texts)));
    }

    private void recast() {
        String solo = any(List.of("1", "2", "auto", "all", "no such part"));
        String take = take();
        boolean on = random.nextBoolean();
        switch (random.nextInt(6)) {
            case 0 -> world.change("learn " + take + " " + on, () -> session.learnFrom(take, on));
            case 1 -> world.change("partner " + take, () -> session.choosePartner(on ? take : ""));
            case 2 -> world.change("record a partner", session::recordPartner);
            default -> world.change("solo " + solo, () -> session.chooseSolo(solo));
        }
    }

    private String take() {
        return world.storage.kept.isEmpty()
                ? "none.mid"
                : Takes.name(any(world.storage.kept).take().file());
    }

    private void open() {
        Path file = any(world.repertoire.scores).path().orElseThrow();
        switch (random.nextInt(8)) {
            case 0 -> world.change("put the score away", session::putAway);
            case 1 -> world.command("cancel", session::cancel);
            default ->
                world.change(
                        "open " + file.getFileName(), () -> session.open("a duet", () -> world.storage.read(file)));
        }
    }

    private void playBack() {
        String parts = any(List.of("all", "mine", "others", "2", "no such part"));
        String take = take();
        switch (random.nextInt(6)) {
            case 0 -> world.sound("hear " + take, () -> session.hear(take));
            case 1 -> world.sound("simulate", session::simulate);
            case 2 -> world.sound("test the sound", session::testSound);
            case 3 -> world.command("end the playback", session::endPlayback);
            default -> world.sound("listen " + parts, () -> session.listen(parts));
        }
    }

    private void devices() {
        DeviceChoices choices = new DeviceChoices(
                any(VirtualDevices.INPUTS),
                any(VirtualDevices.OUTPUTS),
                any(List.of("on", "off")),
                any(List.of("piano", "")));
        world.change("" + choices, () -> session.chooseDevices(choices));
    }

    private void disk() {
        VirtualDisk.Fault fault = any(List.of(VirtualDisk.Fault.values()));
        int disks = any(List.of(1, 1, 1, 2, 3));
        world.note(disks + " disks: " + fault);
        world.storage.disks.subList(0, disks).forEach(disk -> disk.set(fault));
    }

    private void cable() {
        boolean on = random.nextBoolean();
        switch (random.nextInt(4)) {
            case 3 -> world.command("scan", session::scanDevices);
            case 0 -> {
                world.note(on ? "plug the keyboard in" : "pull the cable");
                world.devices.plug(on);
            }
            case 1 -> {
                world.note(on ? "the output stalls" : "the output recovers");
                world.devices.stall(on);
            }
            default -> {
                world.note("the output's delay changes");
                world.devices.changeDelay();
            }
        }
    }

    private void tab() {
        world.note("a tab comes or goes");
        world.player.useTab(true);
    }
}

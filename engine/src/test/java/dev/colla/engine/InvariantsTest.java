package dev.colla.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.engine.sim.SimulatedPlayer;
import dev.colla.score.ChannelEvent;
import dev.colla.score.Jump;
import dev.colla.score.Take;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What holds for random scores, playing and controls. */
class InvariantsTest {
    private static final String[] MARKS = {
        "trill", "turn", "mordent", "tremolo", "from", "to", "grace", "staccato", "rolled", "fermata"
    };
    private static final double[] LENGTHS = {0.03125, 0.25, 0.25, 0.5, 0.5, 1, 1, 3, 9};

    @Test
    void everyNoteEndsTimeNeverGoesBackAndARecordingReplaysTheSame() {
        int notes = 0;
        for (int seed = 0; seed < Integer.getInteger("colla.seeds", 200); seed++) {
            Random random = new Random(seed);
            Piece piece = random.nextInt(5) == 0
                    ? music(random).piece().forPianoOnly()
                    : music(random).piece();
            Take playing = new SimulatedPlayer(piece.choices.get(0).line(), seed)
                    .slips(0.3 * random.nextDouble())
                    .restarts(random.nextInt(3))
                    .perform();
            piece = random.nextInt(4) == 0 ? piece.learning(List.of(playing)) : piece;
            Room room = rehearse(piece, playing, random);

            assertEquals(0, room.sounding(), "seed " + seed);
            assertEquals(0, room.controller(64), "seed " + seed);
            assertEquals(Engine.NO_DEADLINE, room.engine.nextDeadlineNanos(), "seed " + seed);
            for (int i = 0; i < room.output.size(); i++) {
                Room.Message message = room.output.get(i);
                assertTrue(i == 0 || message.millis() >= room.output.get(i - 1).millis(), "seed " + seed);
                assertEquals(0, (message.data1() | message.data2()) >> 7, "seed " + seed);
            }
            Take stored = Take.read("take.mid", room.take.build().toBytes());
            assertEquals(room.output, messages(Replay.run(piece, List.of(), stored, event -> {})), "seed " + seed);
            notes += room.sounds.size();
        }
        assertTrue(notes > 5000, "the rehearsals were too quiet to show anything");
    }

    static Room rehearse(Piece piece, Take playing, Random random) {
        Room room = new Room(piece);
        double controls = 0.1 * random.nextDouble();
        for (int i = 0; i < playing.size(); i++) {
            room.rest((playing.nanos(i) - (i == 0 ? 0 : playing.nanos(i - 1))) / 1e6);
            room.send(playing.status(i), playing.data1(i), playing.data2(i));
            if (random.nextDouble() < controls) {
                room.control(control(piece, random)).rest(random.nextInt(3) * random.nextInt(1500));
            } else if (random.nextInt(25) == 0) {
                room.send(0x80 + random.nextInt(0x40), random.nextInt(128), random.nextInt(128));
            }
        }
        return room.rest(random.nextInt(3000)).control(Control.stop()).silence();
    }

    private static Control control(Piece piece, Random random) {
        int measures = piece.score().measures().size();
        int measure = random.nextInt(measures);
        int part = 1 + random.nextInt(piece.score().parts().size());
        return switch (random.nextInt(19)) {
            case 0, 1, 2 -> Control.cue();
            case 3 -> random.nextBoolean() ? Control.stop() : Control.pause();
            case 4 -> Control.startAt(measure);
            case 5 ->
                Control.loop(measure, measure + random.nextInt(measures - measure), 0.5 + 1.5 * random.nextDouble());
            case 6 -> Control.noLoop();
            case 7 -> Control.tempo(0.1 + 3.9 * random.nextDouble());
            case 8, 9 -> Control.mode(List.of(Mode.values()).get(random.nextInt(3)));
            case 10 -> Control.strength(random.nextDouble());
            case 11 -> Control.mute(part, random.nextBoolean());
            case 12 -> Control.transpose(random.nextBoolean() ? 0 : random.nextInt(97) - 48);
            case 13 -> Control.transposeAuto();
            case 14 -> Control.outputDelay(random.nextInt(501));
            case 15 -> Control.countIn(random.nextInt(3));
            case 16 -> Control.metronome(random.nextBoolean());
            case 17 ->
                Control.style(
                        Control.styles().get(random.nextInt(Control.styles().size())));
            default -> Control.volume(part, 2 * random.nextDouble());
        };
    }

    private static Music music(Random random) {
        int bars = 1 + random.nextInt(12);
        Music music = Music.of(
                "C4 " + voice(random, 4 * bars - 1) + (random.nextBoolean() ? " / " + voice(random, 4 * bars) : ""));
        for (int parts = random.nextInt(4); parts > 0; parts--) {
            double down = 4 * bars * random.nextDouble();
            music.part(
                    random.nextInt(128),
                    random.nextInt(6) == 0,
                    voice(random, 4 * bars),
                    new ChannelEvent(down, 0xB0, 64, 127));
        }
        music.tempo(4 * bars * random.nextDouble(), 30 + random.nextInt(270));
        int from = random.nextInt(bars);
        int to = random.nextInt(from + 1);
        List<Integer> order = new ArrayList<>();
        for (int bar = 0; bar <= from; bar++) {
            order.add(bar);
        }
        for (int bar = to; bar < bars; bar++) {
            order.add(bar);
        }
        return music.jump(from, to, Jump.Kind.REPEAT).order(order.toArray(Integer[]::new));
    }

    private static String voice(Random random, double quarters) {
        StringBuilder text = new StringBuilder();
        for (double left = quarters; left > 0; ) {
            double length = Math.min(left, LENGTHS[random.nextInt(LENGTHS.length)]);
            String mark = random.nextInt(5) == 0 ? MARKS[random.nextInt(MARKS.length)] : "plain";
            String chord = Music.name(24 + random.nextInt(84))
                    + (random.nextInt(3) == 0 ? "+" + Music.name(48 + random.nextInt(12)) : "");
            text.append(random.nextInt(6) == 0 ? "-" : chord)
                    .append(':')
                    .append(length)
                    .append('!')
                    .append(mark)
                    .append(' ');
            left -= mark.equals("grace") ? 0 : length;
        }
        return text.toString();
    }

    static List<Room.Message> messages(Take take) {
        List<Room.Message> messages = new ArrayList<>();
        for (int i = 0; i < take.size(); i++) {
            messages.add(new Room.Message(take.nanos(i) / 1e6, take.status(i), take.data1(i), take.data2(i)));
        }
        return messages;
    }
}

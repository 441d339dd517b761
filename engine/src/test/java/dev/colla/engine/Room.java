package dev.colla.engine;

import dev.colla.score.Take;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/** A player and an engine on virtual time, with everything that was heard. Times are in milliseconds. */
final class Room {
    record Placed(double quarter, State state, double confidence, boolean mistake, int transposition) {}

    static final class Sound {
        String name;
        int channel;
        int velocity;
        double quarter;
        double on;
        double off = Double.NaN;
    }

    record Message(double millis, int status, int data1, int data2) {}

    final Engine engine;
    final List<Placed> placed = new ArrayList<>();
    final List<Sound> sounds = new ArrayList<>();
    final List<Message> output = new ArrayList<>();
    final List<String> notices = new ArrayList<>();
    final Take.Builder take = Take.builder();
    final List<String> parts = new ArrayList<>();
    final List<Double> settled = new ArrayList<>();
    State state = State.WAITING;
    boolean ended;
    String awaited = "";
    double now;
    int velocity = 80;
    int channel;
    int shift;

    private final Map<Integer, ArrayDeque<Sound>> sounding = new HashMap<>();
    private final PriorityQueue<Message> releases = new PriorityQueue<>(Comparator.comparingDouble(Message::millis));

    Room(Music music, Control... controls) {
        this(music.piece(), controls);
    }

    Room(Piece piece, Control... controls) {
        engine = new Engine(piece, this::sound, this::observe);
        for (Control control : controls) {
            control(control);
        }
    }

    private void sound(long nanos, int status, int data1, int data2) {
        output.add(new Message(nanos / 1e6, status, data1, data2));
        int key = (status & 15) << 8 | data1;
        if (status >> 4 == 9) {
            Sound sound = new Sound();
            sound.name = Music.name(data1);
            sound.channel = status & 15;
            sound.velocity = data2;
            sound.on = nanos / 1e6;
            sounds.add(sound);
            sounding.computeIfAbsent(key, any -> new ArrayDeque<>()).add(sound);
            // Only on the player's channel may a release be waiting for them to let go.
            if (sounding.get(key).size() > 1 && sound.channel != 0) {
                throw new AssertionError(sound.name + " was struck while it was sounding");
            }
        } else if (status >> 4 == 8) {
            sounding.get(key).remove().off = nanos / 1e6;
        }
    }

    private void observe(Event event) {
        double quarter = event.hasPlace() ? event.quarter() : Double.NaN;
        awaited = String.join(
                " ",
                event.awaited().stream().map(note -> Music.name(note.pitch())).toList());
        switch (event.kind()) {
            case SOLO ->
                placed.add(
                        new Placed(quarter, event.state(), event.confidence(), event.mistake(), event.transposition()));
            case ACCOMP -> sounds.get(sounds.size() - 1).quarter = quarter;
            case STATUS -> {
                state = event.state();
                ended = event.ended();
            }
            case PLACE -> settled.add(quarter);
            case PART -> parts.add(event.solo().spec());
            case NOTICE -> notices.add(event.notice());
            case INPUT -> take.add(event.nanos(), event.status(), event.data1(), event.data2());
            case CONTROL -> take.mark(event.nanos(), Marks.of(event.control()));
            default -> {}
        }
    }

    private static long nanos(double millis) {
        return Math.round(millis * 20) * Take.TICK_NANOS;
    }

    Room control(Control control) {
        engine.control(nanos(now), control);
        return this;
    }

    Room onChannel(int number) {
        channel = number;
        return this;
    }

    Room silence() {
        engine.silence(nanos(now));
        return this;
    }

    Room send(int status, int data1, int data2) {
        engine.send(nanos(now), status, data1, data2);
        return this;
    }

    /** Plays at the written tempo. */
    Room play(String notes) {
        return play(notes, 500);
    }

    /** Plays notes in the text form of {@link Music}, a chord's 5 ms apart in the order given. */
    Room play(String notes, double quarterMillis) {
        for (String word : notes.strip().split("\\s+", -1)) {
            String[] timed = word.split("!", -1)[0].split(":", -1);
            double length = quarterMillis * (timed.length > 1 ? Double.parseDouble(timed[1]) : 1);
            double end = now + length;
            String[] names = timed[0].equals("-") ? new String[0] : timed[0].split("\\+", -1);
            for (int i = 0; i < names.length; i++) {
                rest(i == 0 ? 0 : 5);
                strike(Music.pitch(names[i]) + shift, 0.9 * length);
            }
            rest(end - now);
        }
        return this;
    }

    Room strike(int pitch, double heldMillis) {
        releases.add(new Message(now + heldMillis, 0x80 | channel, pitch, 0));
        return send(0x90 | channel, pitch, velocity);
    }

    Room rest(double millis) {
        now += millis;
        while (!releases.isEmpty() && releases.peek().millis() <= now) {
            Message release = releases.remove();
            engine.send(nanos(release.millis()), release.status(), release.data1(), 0);
        }
        engine.advance(nanos(now));
        return this;
    }

    /** The places given to the latest notes. */
    List<Double> places(int count) {
        return placed.subList(placed.size() - count, placed.size()).stream()
                .map(Placed::quarter)
                .toList();
    }

    Placed last() {
        return placed.get(placed.size() - 1);
    }

    /** The accompaniment so far, clicks aside. */
    String heard() {
        return String.join(
                " ",
                sounds.stream()
                        .filter(sound -> sound.channel != 9)
                        .map(sound -> sound.name)
                        .toList());
    }

    List<Sound> clicks() {
        return sounds.stream().filter(sound -> sound.channel == 9).toList();
    }

    /** The latest note that was sounded for a written place. */
    Sound at(double quarter) {
        return sounds.stream()
                .filter(sound -> sound.channel != 9 && Math.abs(sound.quarter - quarter) < 1e-6)
                .reduce((first, second) -> second)
                .orElseThrow(() -> new AssertionError("nothing was played at " + quarter + " in " + heard()));
    }

    int sounding() {
        return sounding.values().stream().mapToInt(ArrayDeque::size).sum();
    }

    /** The latest value of a controller on any channel, or 0. */
    int controller(int number) {
        return output.stream()
                .filter(message -> message.status() >> 4 == 0xB && message.data1() == number)
                .mapToInt(Message::data2)
                .reduce(0, (first, second) -> second);
    }

    static List<Double> quarters(double... values) {
        return Arrays.stream(values).boxed().toList();
    }
}

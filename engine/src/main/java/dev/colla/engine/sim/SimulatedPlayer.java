package dev.colla.engine.sim;

import dev.colla.engine.chart.Route;
import dev.colla.engine.chart.SoloLine;
import dev.colla.midi.Messages;
import dev.colla.score.Note;
import dev.colla.score.Score;
import dev.colla.score.Solo;
import dev.colla.score.Take;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/**
 * Plays the solo with rubato, slips and restarts, taking every repeat. It does not listen. Its clock is 0 at the start
 * of the piece, so a cue at 0 brings an introduction that leads up to its entry. One seed always gives one take.
 */
public final class SimulatedPlayer {
    private static final double PHRASE_SECONDS = 8.5;
    private static final double STOP_SECONDS = 2.8;
    private static final int BARS_BACK = 2;

    /** One onset as it is played: when, which of the solo's, and its place. */
    public record Arrival(double seconds, int onset, double quarter) {}

    private record Message(double seconds, int status, int pitch, int velocity) {}

    private final SoloLine line;
    private final long seed;
    private double rubato = 0.1;
    private double slips;
    private int restarts;
    private int onsets = Integer.MAX_VALUE;

    public SimulatedPlayer(SoloLine line, long seed) {
        this.line = line;
        this.seed = seed;
    }

    public SimulatedPlayer(Score score, Solo solo, long seed) {
        this(new SoloLine(new Route(score), solo), seed);
    }

    /** How far the tempo swings within a phrase, as a share of it. */
    public SimulatedPlayer rubato(double share) {
        rubato = share;
        return this;
    }

    /** The share of notes that are wrong, left out or joined by a neighbour. */
    public SimulatedPlayer slips(double share) {
        slips = share;
        return this;
    }

    /** How many times it stops and goes back a couple of bars. */
    public SimulatedPlayer restarts(int count) {
        restarts = count;
        return this;
    }

    /** Plays no further than this many onsets into the piece. */
    public SimulatedPlayer onsets(int count) {
        onsets = count;
        return this;
    }

    /** When it means to play each onset, in the order played: the truth behind its take. */
    public List<Arrival> onsetsPlayed() {
        List<Arrival> arrivals = new ArrayList<>();
        int last = Math.min(onsets, line.onsets);
        double time = line.position[0];
        int restarted = 0;
        for (int onset = 0; onset < last; onset++) {
            arrivals.add(new Arrival(time, onset, line.note[line.firstNote[onset]].quarter()));
            if (restarted < restarts && onset == (int) (last * (restarted + 1.5) / (restarts + 1.5))) {
                restarted++;
                time += STOP_SECONDS;
                onset = line.onsetFrom(line.route.start(Math.max(0, line.bar[onset] - BARS_BACK))) - 1;
            } else if (onset + 1 < last) {
                time += line.gap[onset + 1] * (1 - swing(onset));
            }
        }
        return arrivals;
    }

    private double swing(int onset) {
        return rubato * Math.sin(2 * Math.PI * (line.position[onset] - line.position[0]) / PHRASE_SECONDS);
    }

    public Take perform() {
        Random random = new Random(seed);
        List<Message> messages = new ArrayList<>();
        for (Arrival arrival : onsetsPlayed()) {
            double swing = swing(arrival.onset());
            for (int note = line.firstNote[arrival.onset()]; note < line.firstNote[arrival.onset() + 1]; note++) {
                play(note, arrival.seconds(), 1 - swing, 1 + 1.5 * swing, random, messages);
            }
        }
        messages.sort(Comparator.comparingDouble(Message::seconds));
        Take.Builder take = Take.builder();
        for (Message message : messages) {
            long ticks = Math.round(Math.max(0, message.seconds()) * 1e9 / Take.TICK_NANOS);
            take.add(ticks * Take.TICK_NANOS, message.status(), message.pitch(), message.velocity());
        }
        return take.build();
    }

    private void play(int index, double time, double pace, double loudness, Random random, List<Message> messages) {
        Note note = line.note[index];
        int onset = line.onsetOf[index];
        double length =
                (line.route.positionOf(line.bar[onset], note.quarter() + note.lengthQuarters()) - line.position[onset])
                        * pace;
        double start = time + 0.006 * random.nextGaussian() - 0.05 * Math.min(note.grace(), 5);
        double end = start + Math.max(0.04, length * Math.min(0.92, note.gate()) - 0.02);
        int velocity = (int) Math.max(1, Math.min(127, note.velocity() * loudness + 3 * random.nextGaussian()));
        int neighbour =
                Math.max(0, Math.min(127, note.pitch() + (random.nextBoolean() ? 1 : -1) * (1 + random.nextInt(2))));
        double slip = onset == 0 || slips == 0 ? 1 : random.nextDouble() / slips;
        if (slip < 0.4) {
            add(start, end, neighbour, velocity, messages);
        } else if (slip >= 0.65) {
            add(start, end, note.pitch(), velocity, messages);
            if (slip < 1) {
                add(start + 0.015, start + 0.07, neighbour, Math.max(1, velocity * 2 / 3), messages);
            }
        }
    }

    private static void add(double start, double end, int pitch, int velocity, List<Message> messages) {
        messages.add(new Message(start, Messages.NOTE_ON, pitch, velocity));
        messages.add(new Message(end, Messages.NOTE_OFF, pitch, Messages.RELEASE_VELOCITY));
    }
}

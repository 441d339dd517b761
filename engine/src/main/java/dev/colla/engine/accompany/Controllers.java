package dev.colla.engine.accompany;

import dev.colla.engine.chart.ChannelPlan;
import dev.colla.engine.chart.ControllerLane;
import dev.colla.engine.chart.Route;
import dev.colla.engine.chart.Sorted;
import dev.colla.engine.chart.Stroke;
import dev.colla.midi.HeldKeys;
import dev.colla.midi.Messages;
import java.util.Arrays;

/**
 * The programs, controllers and pedals that the synth has been sent.
 *
 * <p>One piano has one pedal. Once the player uses theirs, it replaces the written one on the channels that play the rest
 * of their instrument. On the player's own channel, a pedal that they hold is never lifted.
 */
final class Controllers {
    private static final int UNSENT = -1;
    private static final int PEDALS = Messages.SOFT - Messages.SUSTAIN + 1;
    private static final int BEND_RANGE = 0;
    private static final int USUAL_BEND_SEMITONES = 2;

    private final AccompanimentOutput output;
    private final HeldKeys player;
    private final int[] sent = new int[ControllerLane.SLOTS];
    private final int[] writtenPedals = new int[Messages.CHANNELS * PEDALS];
    private int pedalChannels;

    /** A bit for each pedal that the player has used, from {@link Messages#SUSTAIN} up. */
    private int playersPedals;

    private int bendRangesSet;

    Controllers(AccompanimentOutput output, HeldKeys player) {
        this.output = output;
        this.player = player;
        Arrays.fill(sent, UNSENT);
    }

    /** Sets the channels that have the player's pedals, as bits. */
    void pedalChannels(int channels) {
        pedalChannels = channels;
        updatePedals();
    }

    void updatePedals() {
        for (int pedal = Messages.SUSTAIN; pedal <= Messages.SOFT; pedal++) {
            updatePedal(pedal);
        }
    }

    /** The player has moved a pedal, and not as a cue. */
    void playerPedals(int pedal) {
        playersPedals |= player.pedal(pedal) > 0 ? 1 << (pedal - Messages.SUSTAIN) : 0;
        updatePedal(pedal);
    }

    private void updatePedal(int pedal) {
        for (int channel = 0; channel < Messages.CHANNELS; channel++) {
            updatePedal(channel, pedal);
        }
    }

    private void updatePedal(int channel, int pedal) {
        int value = writtenPedals[channel * PEDALS + pedal - Messages.SUSTAIN];
        int slot = ControllerLane.slot(Messages.CONTROL | channel, pedal);
        int now = sent[slot] == UNSENT ? 0 : sent[slot] & 0x7F;
        if ((pedalChannels >> channel & playersPedals >> (pedal - Messages.SUSTAIN) & 1) != 0) {
            value = player.pedal(pedal);
        } else if (channel == ChannelPlan.PLAYER && value < player.pedal(pedal)) {
            value = now;
        }
        if (value != now) {
            send(Messages.CONTROL | channel, pedal, value);
        }
    }

    /** Sends a written controller, program or bend, unless it is in force already. */
    void set(int status, int data1, int data2) {
        int channel = Messages.channel(status);
        if (Messages.isPedal(status, data1)) {
            writtenPedals[channel * PEDALS + data1 - Messages.SUSTAIN] = data2;
            updatePedal(channel, data1);
        } else if (sent[ControllerLane.slot(status, data1)] != (data1 << 8 | data2) || isForParameter(status, data1)) {
            send(status, data1, data2);
            if (Messages.isControl(status) && (data1 == Messages.BANK || data1 == Messages.BANK_FINE)) {
                // A program means something new after each bank.
                sent[ControllerLane.slot(Messages.PROGRAM | channel, 0)] = UNSENT;
            }
            bendRangesSet |= Messages.isControl(status, data1, Messages.DATA_ENTRY) ? 1 << channel : 0;
        }
    }

    /** These mean something new each time: they select a parameter, or change the one that is selected. */
    private static boolean isForParameter(int status, int data1) {
        return Messages.isControl(status)
                && (data1 == Messages.DATA_ENTRY
                        || data1 == Messages.DATA_ENTRY_FINE
                        || (data1 >= Messages.DATA_INCREMENT && data1 <= Messages.RPN));
    }

    private void send(int status, int data1, int data2) {
        sent[ControllerLane.slot(status, data1)] = data1 << 8 | data2;
        output.send(status, data1, data2);
    }

    /** The program that a channel was last sent, or 0. */
    int program(int channel) {
        return Math.max(0, sent[ControllerLane.slot(Messages.PROGRAM | channel, 0)] >> 8);
    }

    /** Lifts the written pedals that hold notes. */
    void liftPedals() {
        for (int channel = 0; channel < Messages.CHANNELS; channel++) {
            for (int pedal = Messages.SUSTAIN; pedal <= Messages.SOSTENUTO; pedal += 2) {
                if (writtenPedals[channel * PEDALS + pedal - Messages.SUSTAIN] > 0) {
                    set(Messages.CONTROL | channel, pedal, 0);
                }
            }
        }
    }

    /** Sets the programs, controllers and, if asked, pedals that are in force at a position. */
    void chase(ControllerLane[] lanes, double position, boolean pedals) {
        for (ControllerLane lane : lanes) {
            Stroke message =
                    lane.strokes[Sorted.lastAtMost(lane.positions, lane.positions.length, position + Route.SAME)];
            int status = message.status();
            int data1 = message.data1();
            if (message.position() > position + Route.SAME) {
                undo(lane, status, data1);
            } else if (pedals || !Messages.isPedal(status, data1)) {
                select(status, lane.parameter);
                set(status, data1, message.data2());
            }
        }
    }

    private void select(int status, int parameter) {
        if (parameter != ControllerLane.NO_PARAMETER) {
            boolean registered = (parameter & ControllerLane.NON_REGISTERED) == 0;
            send(status, registered ? Messages.RPN : Messages.NRPN, parameter >> 7 & 0x7F);
            send(status, registered ? Messages.RPN_FINE : Messages.NRPN_FINE, parameter & 0x7F);
        }
    }

    /** Puts what was set further on in the piece back to what a synth starts with. */
    private void undo(ControllerLane lane, int status, int data1) {
        if (sent[ControllerLane.slot(status, data1)] == UNSENT) {
            return;
        }
        if (!Messages.isControl(status)) {
            set(status, 0, Messages.command(status) == Messages.BEND ? 64 : 0);
        } else if (lane.parameter == BEND_RANGE && (bendRangesSet >> Messages.channel(status) & 1) != 0) {
            select(status, BEND_RANGE);
            send(status, data1, data1 == Messages.DATA_ENTRY ? USUAL_BEND_SEMITONES : 0);
        } else if (restingValue(data1) >= 0) {
            set(status, data1, restingValue(data1));
        }
    }

    private static int restingValue(int controller) {
        return switch (controller) {
            case Messages.MODULATION, Messages.SUSTAIN, Messages.PORTAMENTO, Messages.SOSTENUTO, Messages.SOFT -> 0;
            case Messages.VOLUME -> 100;
            case Messages.PAN -> 64;
            case Messages.EXPRESSION -> 127;
            default -> -1;
        };
    }
}

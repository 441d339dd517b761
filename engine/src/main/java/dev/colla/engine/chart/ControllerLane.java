package dev.colla.engine.chart;

import dev.colla.midi.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The messages for one controller, program, bend or numbered parameter on one channel. The last of them before a position
 * is in force there.
 */
public final class ControllerLane {
    /** What {@link #parameter} is for a lane that is not a parameter's. */
    public static final int NO_PARAMETER = -1;

    /** The bit of {@link #parameter} that marks a non-registered one. Its coarse and fine numbers lie below. */
    public static final int NON_REGISTERED = 1 << 14;

    /** How many values {@link #slot} has. */
    public static final int SLOTS = 4096;

    public final double[] positions;
    public final Stroke[] strokes;

    /** The parameter that has to be selected before this lane's data entry is sent. */
    public final int parameter;

    private ControllerLane(List<Stroke> messages, int parameter) {
        this.parameter = parameter;
        strokes = messages.toArray(new Stroke[0]);
        positions = Backing.positionsOf(strokes);
    }

    /** A number for what a message sets. They are in an order in which they can be sent: banks before the program. */
    public static int slot(int status, int data1) {
        int command = Messages.command(status);
        return Messages.channel(status) << 8
                | (command == Messages.PROGRAM ? 200 : command == Messages.BEND ? 201 : data1);
    }

    /** Sorts messages into lanes. The parameters' come first, since sending them changes which one is selected. */
    public static ControllerLane[] of(List<Stroke> messages) {
        int[] selected = new int[Messages.CHANNELS];
        Map<Integer, List<Stroke>> parameters = new TreeMap<>();
        Map<Integer, List<Stroke>> others = new TreeMap<>();
        for (Stroke message : messages) {
            int channel = Messages.channel(message.status());
            int controller = Messages.isControl(message.status()) ? message.data1() : -1;
            int slot = slot(message.status(), message.data1());
            if (controller == Messages.DATA_ENTRY || controller == Messages.DATA_ENTRY_FINE) {
                parameters
                        .computeIfAbsent(selected[channel] * SLOTS + slot, key -> new ArrayList<>())
                        .add(message);
            } else if (controller != Messages.DATA_INCREMENT && controller != Messages.DATA_DECREMENT) {
                selected[channel] = select(selected[channel], controller, message.data2());
                others.computeIfAbsent(slot, key -> new ArrayList<>()).add(message);
            }
        }
        List<ControllerLane> lanes = new ArrayList<>();
        parameters.forEach((key, lane) -> lanes.add(new ControllerLane(lane, key / SLOTS)));
        others.forEach((key, lane) -> lanes.add(new ControllerLane(lane, NO_PARAMETER)));
        return lanes.toArray(new ControllerLane[0]);
    }

    private static int select(int parameter, int controller, int value) {
        return switch (controller) {
            case Messages.RPN -> value << 7 | (parameter & 0x7F);
            case Messages.RPN_FINE -> (parameter & 0x3F80) | value;
            case Messages.NRPN -> NON_REGISTERED | value << 7 | (parameter & 0x7F);
            case Messages.NRPN_FINE -> NON_REGISTERED | (parameter & 0x3F80) | value;
            default -> parameter;
        };
    }
}

package dev.colla.device.alsa;

/**
 * A port of the sequencer, as it describes itself.
 *
 * @param card the number of the sound card that it belongs to, or -1
 * @param cardName that card's short name, or nothing
 * @param allows bits such as {@link Libasound#READ}
 * @param type bits such as {@link Libasound#HARDWARE}
 */
record SequencerPort(
        int client, int port, String clientName, String portName, int card, String cardName, int allows, int type) {
    /** Colla's own pair, which other programs connect to. They exist while they are open. */
    static final SequencerPort OWN = new SequencerPort(
            -1,
            -1,
            AlsaSequencer.NAME,
            AlsaSequencer.NAME,
            -1,
            "",
            Libasound.READ | Libasound.SUBSCRIBE_READ | Libasound.WRITE | Libasound.SUBSCRIBE_WRITE,
            Libasound.APPLICATION);

    /** The kernel numbers a card's ports in blocks of this many for each of its devices. */
    private static final int PORTS_TO_A_DEVICE = 32;

    boolean isOwn() {
        return client < 0;
    }

    /** Whether Colla can listen to it. */
    boolean isInput() {
        return isOffered() && has(allows, Libasound.READ | Libasound.SUBSCRIBE_READ);
    }

    boolean isOutput() {
        return isOffered() && has(allows, Libasound.WRITE | Libasound.SUBSCRIBE_WRITE);
    }

    /** A card's port is called what Java calls its raw twin, so that either answers to a saved name. */
    String name() {
        if (card >= 0 && has(type, Libasound.HARDWARE | Libasound.CONNECTOR)) {
            return cardName + " [hw:" + card + "," + port / PORTS_TO_A_DEVICE + "," + port % PORTS_TO_A_DEVICE + "]";
        }
        return portName.startsWith(clientName) ? portName : clientName + ": " + portName;
    }

    /** The word "virtual" keeps a program's port from being taken for a keyboard. Bluetooth ones count as hardware. */
    String description() {
        if (isOwn()) {
            return "a virtual port, for a DAW or a software piano to connect to";
        }
        String address = "port " + client + ":" + port;
        if (!has(type, Libasound.HARDWARE)) {
            return "virtual " + address;
        }
        return card >= 0 ? portName + ", " + address : address;
    }

    /** The system's own ports carry no music, and those of a virtual card are the far ends of its raw ports. */
    private boolean isOffered() {
        boolean virtualCard = card >= 0 && has(type, Libasound.CONNECTOR) && !has(type, Libasound.HARDWARE);
        return client != 0 && !has(allows, Libasound.PRIVATE) && !virtualCard;
    }

    private static boolean has(int bits, int wanted) {
        return (bits & wanted) == wanted;
    }
}

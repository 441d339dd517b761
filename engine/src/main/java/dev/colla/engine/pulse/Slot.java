package dev.colla.engine.pulse;

/** The kinds of place within a bar, by how likely a player is to strike a key there. */
enum Slot {
    /** A strong beat, or a change of chord on a beat. */
    STRONG(0.7),
    BEAT(0.6),
    /** An eighth between beats. */
    HALF(0.55),
    SIXTEENTH(0.12),
    TRIPLET(0.06),
    /** Any other tick. Only the tune is expected there. */
    NONE(0);

    static final Slot[] ALL = values();
    /** How many kinds a player has a habit for, which is all but the last. */
    static final int KINDS = ALL.length - 1;

    /** The chance of a key there, for players in general. */
    final double usual;

    Slot(double usual) {
        this.usual = usual;
    }

    /** Its place in {@link #ALL}. */
    @SuppressWarnings("EnumOrdinal") // The index is never stored.
    int index() {
        return ordinal();
    }

    static Slot at(SongForm form, int tick) {
        SongForm.Beat beat = form.beatAt(tick);
        int offset = beat.count() < 0
                ? Math.floorMod(tick - beat.tick() - beat.ticks(), SongForm.TICKS)
                : tick - beat.tick();
        if (offset == 0) {
            return beat.isStrong() || form.changesAt(tick) ? STRONG : BEAT;
        }
        if (beat.inThrees() && beat.ticks() <= SongForm.TICKS) {
            return offset % 4 == 0 ? HALF : offset % 2 == 0 ? SIXTEENTH : NONE;
        }
        return offset % 6 == 0 ? HALF : offset % 3 == 0 ? SIXTEENTH : offset % 4 == 0 ? TRIPLET : NONE;
    }
}

package dev.colla.engine.pulse;

/** The stretch of a form that goes round: the chorus, or a loop that the player has set. */
public final class Laps {
    private final SongForm form;
    private int top;
    private int end;
    private boolean looped;

    public Laps(SongForm form) {
        this.form = form;
        chorus();
    }

    public void chorus() {
        top = form.chorusTick();
        end = form.ticks();
        looped = false;
    }

    /** Goes round from one tick to another. */
    public void loop(int from, int to) {
        top = Math.min(from, form.ticks() - 1);
        end = Math.max(top + 1, to);
        looped = true;
    }

    public boolean isLooped() {
        return looped;
    }

    public int top() {
        return top;
    }

    public int end() {
        return end;
    }

    public int length() {
        return end - top;
    }

    /** The tick of the form that one beyond the end stands for. */
    public int wrap(int tick) {
        return tick < end ? Math.max(0, tick) : top + (tick - end) % length();
    }

    public double wrap(double tick) {
        return tick < end ? tick : top + (tick - end) % length();
    }

    /** The ticks from one place on to another, the short way round; negative if the other lies behind. */
    public double ahead(double from, double to) {
        double ticks = to - from;
        boolean inside = from >= top - SongForm.TICKS && to >= top - SongForm.TICKS;
        return inside ? ticks - length() * Math.rint(ticks / length()) : ticks;
    }
}

package dev.colla.engine;

import dev.colla.engine.live.EngineHost;
import dev.colla.engine.live.EventLoop;
import dev.colla.score.CollaException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The callers' side of the ring: it checks what it is given, and publishes it for a {@link LiveCore}. */
final class RingHost implements EngineHost {
    final LiveCore core;
    final EventLoop loop;
    private volatile @Nullable EventWatcher watcher;

    /** The piece of the latest swap, which the engine thread may not have reached. */
    private @Nullable Piece piece;

    RingHost(LiveCore core, EventLoop loop, @Nullable Piece piece) {
        this.core = core;
        this.loop = loop;
        this.piece = piece;
    }

    @Override
    public void warmUp(@Nullable Piece next, List<Control> controls) {
        if (!loop.isStepped()) {
            WarmUp.run(next == null ? Piece.of(WarmUp.madeUpScore()) : next, controls, true);
        }
    }

    @Override
    public Prepared prepare(@Nullable Piece next, MidiSink output, boolean soundKeys, Observer observer) {
        return core.prepare(next, output, soundKeys, observer);
    }

    @Override
    public void swap(Prepared prepared, List<Control> controls, long joinNanoTime) {
        HostedEngine next = (HostedEngine) prepared;
        controls.forEach(control -> check(control, next.piece));
        next.controls = List.copyOf(controls);
        next.joinNanoTime = joinNanoTime;
        published(loop.run(nanoTime -> core.swap(nanoTime, next)), "the change");
        piece = next.piece;
    }

    @Override
    public void control(Control control) {
        check(control, piece);
        published(loop.control(control), "'" + control + "'");
    }

    @Override
    public void silenceEveryChannel() {
        published(loop.run(core::silenceEveryChannel), "'panic'");
    }

    private static void check(Control control, @Nullable Piece piece) {
        if (piece != null) {
            control.check(piece.score());
        }
    }

    private void published(boolean gotIn, String what) {
        if (!gotIn) {
            throw new CollaException("the engine has stopped, so " + what + " was not carried out");
        }
        rouse();
    }

    @Override
    public void send(long nanoTime, int status, int data1, int data2) {
        loop.send(nanoTime, (status & LiveCore.SOUNDED) == 0 ? status : 0, data1, data2);
        rouse();
    }

    @Override
    public void sendSounded(long nanoTime, int status, int data1, int data2) {
        loop.send(nanoTime, status | LiveCore.SOUNDED, data1, data2);
        rouse();
    }

    private void rouse() {
        EventWatcher watching = watcher;
        if (watching != null) {
            watching.rouse();
        }
    }

    @Override
    public void spin(boolean on) {
        loop.spin(on);
    }

    @Override
    public void watch(Runnable news) {
        watcher = new EventWatcher(core.events, news);
    }

    @Override
    public boolean hasNews() {
        return core.events.hasNews();
    }

    @Override
    public void deliver() {
        core.events.deliver();
    }

    @Override
    public void close() {
        loop.close();
        EventWatcher watching = watcher;
        if (watching != null) {
            watching.close();
        }
    }
}

package dev.colla.bench.session;

import dev.colla.engine.Control;
import dev.colla.engine.Event;
import dev.colla.engine.MidiSink;
import dev.colla.engine.Piece;
import dev.colla.engine.live.EngineHost;
import dev.colla.midi.Messages;
import dev.colla.score.CollaException;
import dev.colla.score.Take;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The real host, with a log kept of each engine. Faults that Colla once had can be planted in it. */
final class WatchedHost implements EngineHost {
    private final EngineHost host;
    private final VirtualScheduler time;
    private final VirtualStorage storage;
    private final PlantedFault planted;
    private boolean betweenEngines;

    WatchedHost(EngineHost host, VirtualScheduler time, VirtualStorage storage, PlantedFault planted) {
        this.host = host;
        this.time = time;
        this.storage = storage;
        this.planted = planted;
    }

    private record Logged(Prepared engine, EngineLog log) implements Prepared {}

    @Override
    public Prepared prepare(@Nullable Piece piece, MidiSink output, boolean soundKeys, Observer observer) {
        EngineLog log = storage.takeLog();
        time.block(20 * VirtualScheduler.MILLIS);
        betweenEngines = planted == PlantedFault.NO_ENGINE_BETWEEN_TAKES;
        if (planted == PlantedFault.RECORDING_STOPS_THE_ENGINE
                && storage.disks.get(0).refusesFiles()) {
            host.swap(host.prepare(null, output, soundKeys, event -> {}), List.of(), NEVER);
            throw new CollaException("cannot record");
        }
        Observer logging = new Observer() {
            @Override
            public void began(long nanoTime) {
                log.silentNanos = log.silentNanos == 0 ? 0 : log.silentNanos - nanoTime;
                observer.began(nanoTime);
            }

            @Override
            public void on(Event event) {
                if (event.kind() == Event.Kind.OUTPUT) {
                    log.sent.add(EngineLog.Sent.of(event));
                }
                log.incomplete |= event.notice().contains("to be shown or recorded");
                observer.on(event);
            }

            @Override
            public void ended(long handedOverNanos) {
                log.handedOverNanos = handedOverNanos;
                observer.ended(handedOverNanos);
            }
        };
        return new Logged(host.prepare(piece, output, soundKeys, logging), log);
    }

    @Override
    public void swap(Prepared next, List<Control> controls, long joinNanoTime) {
        Logged logged = (Logged) next;
        betweenEngines = false;
        logged.log.silentNanos = joinNanoTime == NEVER ? 0 : time.nanoTime() + Take.TICK_NANOS;
        host.swap(logged.engine, controls, joinNanoTime);
    }

    @Override
    public void send(long nanoTime, int status, int data1, int data2) {
        if (!betweenEngines || !Messages.isStrike(status, data2)) {
            host.send(nanoTime, status, data1, data2);
        }
    }

    @Override
    public void sendSounded(long nanoTime, int status, int data1, int data2) {
        host.sendSounded(nanoTime, status, data1, data2);
    }

    @Override
    public void warmUp(@Nullable Piece piece, List<Control> controls) {
        time.block(50 * VirtualScheduler.MILLIS);
    }

    @Override
    public void control(Control control) {
        host.control(control);
    }

    @Override
    public void silenceEveryChannel() {
        host.silenceEveryChannel();
    }

    @Override
    public void spin(boolean on) {
        host.spin(on);
    }

    @Override
    public void watch(Runnable news) {
        host.watch(news);
    }

    @Override
    public boolean hasNews() {
        return host.hasNews();
    }

    @Override
    public void deliver() {
        host.deliver();
    }

    @Override
    public void close() {
        host.close();
    }
}

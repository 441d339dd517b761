package dev.colla.app.session;

import dev.colla.app.rig.DeviceRig;
import dev.colla.app.rig.Rig;
import dev.colla.device.DeviceEvent;
import dev.colla.device.MidiOutput;
import dev.colla.device.common.Scheduler;
import dev.colla.device.common.ThreadScheduler;
import dev.colla.engine.LiveEngine;
import dev.colla.engine.live.EngineHost;
import dev.colla.engine.live.EventLoop;
import dev.colla.problem.Problem;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * All that a session has of time, threads and devices. A simulation gives it others.
 *
 * @param engine makes the engine's host, which is to call what it is given whenever it has news
 * @param rig makes a rig with nothing open yet
 */
public record Surroundings(
        Scheduler scheduler,
        Function<Runnable, EngineHost> engine,
        BiFunction<Consumer<DeviceEvent>, Consumer<Problem>, Rig> rig) {

    /** This computer's. */
    public static Surroundings real(SessionOptions options) {
        return new Surroundings(
                new ThreadScheduler("session"),
                news -> {
                    EngineHost host = LiveEngine.host(EventLoop::new, 0);
                    host.spin(options.spins());
                    host.watch(news);
                    return host;
                },
                (events, problems) -> DeviceRig.closed(
                        options.synth(),
                        options.waitsForKeyboard(),
                        options.page() == null ? null : MidiOutput.to("this page", options.page(), events),
                        events,
                        problems));
    }
}

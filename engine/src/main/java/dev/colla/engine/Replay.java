package dev.colla.engine;

import dev.colla.score.Take;
import java.util.List;

/** Plays a take into an engine on virtual time. */
public final class Replay {

    private Replay() {}

    /**
     * Replays a take, with the controls that it holds, until the accompaniment has stopped or ended.
     *
     * @param controls applied at the start; they overrule the take's own first controls of the same kinds
     * @return what the accompanist played, on the take's clock
     */
    public static Take run(Piece piece, List<Control> controls, Take take, Listener listener) {
        Take.Builder played = Take.builder();
        Engine engine = new Engine(piece, played::add, listener);
        List<Take.Mark> marks = take.marks();
        int mark = 0;
        for (;
                mark < marks.size()
                        && marks.get(mark).nanos() == 0
                        && marks.get(mark).index() == 0;
                mark++) {
            Marks.control(marks.get(mark))
                    .filter(stored -> controls.stream().noneMatch(stored::replaces))
                    .ifPresent(stored -> engine.control(0, stored));
        }
        controls.forEach(control -> engine.control(0, control));
        long end = 0;
        for (int i = 0; i <= take.size(); i++) {
            for (; mark < marks.size() && marks.get(mark).index() <= i; mark++) {
                long at = marks.get(mark).nanos();
                Marks.control(marks.get(mark)).ifPresent(control -> engine.control(at, control));
                end = at;
            }
            if (i < take.size()) {
                engine.send(take.nanos(i), take.status(i), take.data1(i), take.data2(i));
                end = take.nanos(i);
            }
        }
        engine.lastTimeRound();
        long last = end;
        while (engine.nextDeadlineNanos() != Engine.NO_DEADLINE) {
            last = engine.nextDeadlineNanos();
            engine.advance(last);
        }
        engine.silence(last);
        return played.build();
    }
}

package dev.colla.app.page;

import dev.colla.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/** Every open tab, and what a new one must be told to pick up where things are. Any thread may call; none waits. */
final class Tabs {
    static final int MOST = 32;

    private static final String RESET = Json.message("reset", Map.of());
    private static final int TRAIL = 400;
    private static final int NOTICES = 4;
    private static final long NOTICE_NANOS = 60_000_000_000L;

    private record Notice(long nanoTime, String message) {}

    private final List<Tab> tabs = new CopyOnWriteArrayList<>();
    private final Queue<String> trail = new ArrayBlockingQueue<>(TRAIL);
    private final Queue<Notice> notices = new ArrayBlockingQueue<>(NOTICES);
    private final AtomicLong noticeIds = new AtomicLong(System.currentTimeMillis());
    private volatile List<String> state = List.of();

    Tab open(Function<String, Future<?>> wire) {
        Tab tab = new Tab(wire, this::snapshot);
        tabs.add(tab);
        tab.start();
        return tab;
    }

    void close(Tab tab) {
        tabs.remove(tab);
        tab.close();
    }

    int count() {
        return tabs.size();
    }

    void key(int status, int data1, int data2) {
        if (!tabs.isEmpty()) {
            send(Json.midi("key", status, data1, data2));
        }
    }

    void state(Object now) {
        String message = Json.message("state", now);
        state = List.of(message);
        send(message);
    }

    void place(String message) {
        keep(trail, message);
        send(message);
    }

    /** Says that something which the tabs fetch has changed. */
    void tell(String type) {
        send(Json.message(type, Map.of()));
    }

    /** Takes the cursor and the marks off the score. */
    void forgetPlaces() {
        trail.clear();
        send(RESET);
    }

    void quitting() {
        send(Json.message("quit", Map.of()));
    }

    void notice(String text) {
        String message = noticeMessage(text, false);
        keep(notices, new Notice(System.nanoTime(), message));
        send(message);
    }

    /** Tells one tab why what it asked for was not done. */
    void refuse(Tab tab, Problem problem) {
        tab.send(noticeMessage(PageAdvice.line(problem), true));
    }

    private String noticeMessage(String text, boolean refusal) {
        return Json.message("notice", Map.of("id", noticeIds.incrementAndGet(), "text", text, "refusal", refusal));
    }

    private void send(String message) {
        tabs.forEach(tab -> tab.send(message));
    }

    private static <T> void keep(Queue<T> latest, T item) {
        while (!latest.offer(item)) {
            latest.poll();
        }
    }

    private List<String> snapshot() {
        List<String> messages = new ArrayList<>(state);
        messages.add(RESET);
        messages.addAll(trail);
        notices.stream()
                .filter(notice -> System.nanoTime() - notice.nanoTime() < NOTICE_NANOS)
                .forEach(notice -> messages.add(notice.message()));
        return messages;
    }
}

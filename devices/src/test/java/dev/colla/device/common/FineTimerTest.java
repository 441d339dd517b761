package dev.colla.device.common;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Against a stand-in for Windows, which answers as Microsoft's documents say. */
class FineTimerTest {
    private final List<String> calls = new ArrayList<>();

    private int call(String library, String function, Object... arguments) {
        Object detail = arguments.length == 1 ? arguments[0] : Arrays.deepToString(Arrays.copyOfRange(arguments, 1, 4));
        calls.add(library + " " + function + " " + detail);
        return 0;
    }

    @Test
    void windowsIsAskedForAMillisecondEvenWithNoWindowInSightAndIsReleasedOnce() {
        FineTimer timer = new FineTimer("Windows 11", this::call);
        assertEquals(List.of("winmm timeBeginPeriod 1", "kernel32 SetProcessInformation [4, [1, 4, 0], 12]"), calls);

        timer.close();
        timer.close();

        assertEquals(List.of("winmm timeEndPeriod 1"), calls.subList(2, calls.size()));
    }

    @Test
    void otherSystemsAreLeftAloneAndAMissingLibraryIsNoFailure() {
        new FineTimer("Linux", this::call).close();
        new FineTimer("Windows 7", (library, function, arguments) -> {
                    calls.add(function);
                    throw new UnsatisfiedLinkError(library);
                })
                .close();

        assertEquals(List.of("timeBeginPeriod"), calls);
    }
}

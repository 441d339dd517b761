package dev.colla.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.colla.engine.tuning.AccompanistTuning;
import dev.colla.engine.tuning.FollowerCosts;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/**
 * Makes each tuned number ten times larger and smaller, and names those for which every musical test still passes both
 * ways. A mutation tool cannot do this, since the numbers are set once. It runs only when asked for by name, and
 * {@code -Dcolla.numbers=REGEX} chooses the numbers.
 */
class TunedNumbersCheck {
    private static final double FACTOR = 10;

    /** The quickest first. */
    private static final List<Class<?>> TESTS = List.of(
            TimingTest.class,
            KeepingGoingTest.class,
            FollowingTest.class,
            RehearsingTest.class,
            AnticipationTest.class,
            LoudnessTest.class,
            LibertiesTest.class,
            FindingThePartTest.class,
            PartnerTest.class,
            WaitingTest.class,
            ForecastTest.class,
            LearningTest.class,
            ControlsTest.class,
            ChangesInMidPlayTest.class,
            SimulatedRehearsalTest.class,
            ClosedLoopTest.class);

    private final Launcher launcher = LauncherFactory.create();

    @Test
    void someTestNoticesEachNumber() throws IllegalAccessException {
        assertEquals(false, anyFails(), "the tests fail as it is");
        List<String> unnoticed = new ArrayList<>();
        for (Object owner : List.of(AccompanistTuning.IN_USE, FollowerCosts.IN_USE)) {
            for (Field number : owner.getClass().getFields()) {
                if (number.getType() == double.class
                        && number.getName().matches(System.getProperty("colla.numbers", ".*"))
                        && !isNoticed(owner, number, FACTOR)
                        && !isNoticed(owner, number, 1 / FACTOR)) {
                    unnoticed.add(number.getName());
                    System.out.println("no test notices " + number.getName());
                }
            }
        }
        assertEquals(List.of(), unnoticed);
    }

    private boolean isNoticed(Object owner, Field number, double factor) throws IllegalAccessException {
        double value = number.getDouble(owner);
        number.setDouble(owner, value * factor);
        try {
            return anyFails();
        } finally {
            number.setDouble(owner, value);
        }
    }

    private boolean anyFails() {
        for (Class<?> tests : TESTS) {
            SummaryGeneratingListener results = new SummaryGeneratingListener();
            launcher.execute(
                    LauncherDiscoveryRequestBuilder.request()
                            .selectors(selectClass(tests))
                            .build(),
                    results);
            if (results.getSummary().getTotalFailureCount() > 0) {
                return true;
            }
        }
        return false;
    }
}

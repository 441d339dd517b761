package dev.colla.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The checkout's launcher, with stand-ins for Maven and Java, and with an {@code ln} that fails as Git Bash's does. */
@DisabledOnOs(OS.WINDOWS)
class CheckoutTest {
    private static final String LAUNCH = "PATH=\"$PWD/bin:$PATH\" JAVA_HOME=\"$PWD\" ./colla demo";

    @TempDir
    Path folder;

    @BeforeEach
    void makeACheckout() throws Exception {
        for (String file : List.of("colla", "dist/src/main/archive/lib/launch.sh")) {
            Files.createDirectories(folder.resolve(file).getParent());
            Files.copy(Path.of("..", file), folder.resolve(file));
        }
        Ran.shell(folder, """
                mkdir -p bin scores engine devices analysis app/target && touch -t 200001010000 pom.xml
                printf '#!/bin/sh\\nexit 1\\n' >bin/ln
                printf '#!/bin/sh\\necho built >>builds; sleep 1; touch app/target/colla.jar\\n' >bin/mvn
                printf '#!/bin/sh\\n[ "$1" != -version ] || echo "openjdk version \\\\"17\\\\""; echo "$@"\\n' >bin/java
                chmod +x colla bin/*""").quietly();
    }

    @Test
    void commandsThatStartTogetherShareOneBuild() throws Exception {
        Ran ran = Ran.shell(folder, LAUNCH + " & " + LAUNCH + "; wait; " + LAUNCH);
        assertEquals(
                3,
                ran.out()
                        .lines()
                        .filter(line -> line.endsWith("colla.jar demo"))
                        .count(),
                ran.toString());
        assertEquals(List.of("built"), Files.readAllLines(folder.resolve("builds")));
    }

    @Test
    void theLockOfABuildThatWasKilledBlocksNothing() throws Exception {
        Ran ran = Ran.shell(folder, "mkdir .build-lock; sh -c 'echo $$' >.build-lock/pid; " + LAUNCH);
        assertTrue(ran.out().strip().endsWith("colla.jar demo"), ran.toString());
        assertFalse(Files.exists(folder.resolve(".build-lock")));
    }
}

package dev.colla.app.launch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The build's first step, under a Node that says it is an old one. */
class OldNodeTest {
    @Test
    void aNodeThatIsTooOldIsNamedAsTheCauseWithTheVersionThatIsNeeded(@TempDir Path folder) throws Exception {
        Path old = Files.writeString(
                folder.resolve("old.cjs"), "Object.defineProperty(process, 'versions', {value: {node: '12.22.9'}});");
        Path bank = folder.resolve("target/bank");
        Process node;
        try {
            node = new ProcessBuilder("node", "-r", "" + old, "src/build/fetch.cjs", "unread.json", "" + bank).start();
        } catch (IOException absent) {
            assumeTrue(false, "this test needs Node");
            return;
        }

        assertEquals(0, node.waitFor());
        assertEquals(
                "Node 12.22.9 was too old, and 16 or later is needed",
                Files.readString(bank.resolve("resources/missing.txt")));
    }
}

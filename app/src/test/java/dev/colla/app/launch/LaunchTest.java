package dev.colla.app.launch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.colla.app.cli.Colla;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class LaunchTest {
    @TempDir
    Path folder;

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void everyCommandOfTheTrainingWorks() throws IOException {
        assertEquals(List.of(), Training.run(folder));
    }

    @Test
    void completionKnowsTheCommandsAndTheirOptions() throws IOException {
        Path script = folder.resolve("colla");
        Completion.main(new String[] {script.toString()});
        String text = Files.readString(script);
        assertTrue(text.contains("_picocli_colla_replay") && text.contains("--trace"), text);
    }

    @Test
    void noArgumentsGiveTheHelp() {
        assertEquals(printed("--help"), printed());
        assertTrue(printed().contains("replay"));
    }

    @Test
    void theVersionNamesJavaToo() {
        assertTrue(printed("--version").matches("colla .+ on Java \\d+.*\\R"));
    }

    private static String printed(String... args) {
        StringWriter out = new StringWriter();
        assertEquals(0, Colla.run(new PrintWriter(out), new PrintWriter(out), args));
        return out.toString();
    }
}

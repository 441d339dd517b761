package dev.colla.score;

import static dev.colla.score.Bytes.midi;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TakeTest {

    private static String shown(Take take) {
        return IntStream.range(0, take.size())
                .mapToObj(i -> String.format(
                        "%d:%02X%02X%02X", take.nanos(i) / 1_000_000, take.status(i), take.data1(i), take.data2(i)))
                .collect(Collectors.joining(" "));
    }

    @Test
    void timesOnTheGridAndMarksSurviveAFile() {
        Random random = new Random(1);
        Take.Builder builder = Take.builder();
        long nanos = 0;
        for (int i = 0; i < 2000; i++) {
            nanos += Take.TICK_NANOS * (i == 1000 ? 600_000_000L : random.nextLong(3) * random.nextInt(50_000));
            builder.add(nanos, 0x80 + random.nextInt(0x70), random.nextInt(128), random.nextInt(128));
            if (random.nextInt(20) == 0) {
                builder.mark(nanos, "bar\t" + i + " é");
            }
        }
        Take take = builder.build();
        Take back = Take.read("take.mid", take.toBytes());
        assertEquals(shown(take), shown(back));
        assertArrayEquals(
                IntStream.range(0, 2000).mapToLong(take::nanos).toArray(),
                IntStream.range(0, 2000).mapToLong(back::nanos).toArray());
        assertEquals(take.marks(), back.marks());
    }

    @Test
    void theJdkReadsAWrittenTake() throws IOException, InvalidMidiDataException {
        byte[] file = Take.builder()
                .add(0, 0x90, 60, 80)
                .add(2_000_000_000, 0x80, 60, 0)
                .build()
                .toBytes();
        Sequence sequence = MidiSystem.getSequence(new ByteArrayInputStream(file));
        assertEquals(9600, sequence.getResolution());
        assertEquals(2_000_000, sequence.getMicrosecondLength());
    }

    @Test
    void anEmptyTakeIsValid(@TempDir Path folder) {
        Take.builder().build().write(folder.resolve("empty.mid"));
        Take take = Take.read(folder.resolve("empty.mid"));
        assertEquals(0, take.size());
        assertEquals(0, take.lengthNanos());
    }

    @Test
    void tempoChangesMoveEveryTrackAndEventsAtOneTickKeepTheirOrder() {
        Take take = Take.read("t.mid", midi("60 FF5103 0F4240", "60 904040 00 3C40 60 3C00", "60 913040"));
        assertEquals("500:904040 500:903C40 500:913040 1500:903C00", shown(take));
        assertTrue(take.isNoteOn(2));
        assertFalse(take.isNoteOn(3));
    }

    @Test
    void smpteTimeIgnoresTempo() {
        assertEquals("100:903C40", shown(Take.read("t.mid", midi(0, 0xE728, "00 FF5103 0F4240 64 903C40"))));
    }

    @Test
    void theBuilderSortsByTimeAndKeepsTies() {
        Take take = Take.builder()
                .add(2_000_000, 0x80, 60, 0)
                .mark(2_000_000, "end")
                .add(1_000_000, 0x90, 60, 9)
                .build();
        assertEquals("1:903C09 2:803C00", shown(take));
        assertEquals(List.of(new Take.Mark(2_000_000, 2, "end")), take.marks());
        assertThrows(IllegalArgumentException.class, () -> Take.builder().add(0, 0xF8, 0, 0));
    }

    @Test
    void aMissingFolderIsNamed(@TempDir Path folder) {
        Take take = Take.builder().build();
        Path file = folder.resolve("none/take.mid");
        assertTrue(assertThrows(CollaException.class, () -> take.write(file))
                .getMessage()
                .contains("does not exist"));
    }
}

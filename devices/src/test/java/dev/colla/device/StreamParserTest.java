package dev.colla.device;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StreamParserTest {
    @Test
    void runningStatusCarriesANoteAndItsRelease() {
        assertEquals(List.of("90 3C 2D", "90 3C 00"), parse("90 3C 2D 3C 00"));
        assertEquals(List.of("C1 05 00", "C1 06 00"), parse("C1 05 06"));
    }

    @Test
    void clockAndActiveSensingMayFallInsideAMessage() {
        assertEquals(List.of("90 3C 2D", "90 40 30"), parse("FE 90 F8 3C FE 2D F8 40 FF 30"));
    }

    @Test
    void aftertouchIsDroppedWithItsRunningStatus() {
        assertEquals(List.of("E0 00 40"), parse("A0 3C 10 3C 11 D0 20 21 E0 00 40"));
    }

    @Test
    void systemMessagesAreDroppedAndEndRunningStatus() {
        assertEquals(List.of("90 3C 2D"), parse("90 3C 2D F0 7E F8 01 02 F7 3C 00 F2 10 20 F1 05"));
    }

    @Test
    void aStatusByteEndsAnUnfinishedSysexOrMessage() {
        assertEquals(List.of("90 3C 2D", "B0 40 7F"), parse("F0 01 02 90 3C 2D 3E B0 40 7F"));
    }

    @Test
    void joiningInTheMiddleOfAMessageInventsNothing() {
        assertEquals(List.of("80 3C 00"), parse("2D 3C 00 80 3C 00"));
    }

    @Test
    void playingSurvivesEverythingAKeyboardPutsAroundIt() {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            HeardMessages played = new HeardMessages();
            assertEquals(parse(keyboardBytes(random, played)), played.all(), "round " + round);
        }
    }

    @Test
    void mutatedStreamsGiveOnlyValidMessagesAndRecoverAtTheNextStatus() {
        Random random = new Random(2);
        for (int round = 0; round < 3000; round++) {
            ByteArrayOutputStream mutated = new ByteArrayOutputStream();
            int rarity = 3 + random.nextInt(40);
            for (byte next : keyboardBytes(random, (nanos, status, data1, data2) -> {})) {
                switch (random.nextInt(rarity)) {
                    case 0 -> {}
                    case 1 -> mutated.write(next ^ 1 << random.nextInt(8));
                    case 2 -> mutated.writeBytes(new byte[] {(byte) random.nextInt(), next});
                    default -> mutated.write(next);
                }
            }
            mutated.writeBytes(OpenDevices.hex("95 3C 2D"));
            int[] last = new int[1];
            StreamParser parser = new StreamParser((nanos, status, data1, data2) -> {
                assertTrue(List.of(8, 9, 0xB, 0xC, 0xE).contains(status >> 4) && (data1 | data2) >> 7 == 0);
                last[0] = status << 16 | data1 << 8 | data2;
            });
            for (byte next : mutated.toByteArray()) {
                parser.accept(0, next);
            }
            assertEquals(0x953C2D, last[0], "round " + round);
        }
    }

    private static byte[] keyboardBytes(Random random, dev.colla.engine.MidiSink played) {
        ByteArrayOutputStream clean = new ByteArrayOutputStream();
        int running = 0;
        for (int i = 0; i < 50; i++) {
            int kind = 8 + random.nextInt(8);
            int status = kind == 0xF ? 0xF0 : kind << 4 | random.nextInt(2);
            boolean single = kind == 0xC || kind == 0xD;
            int data1 = random.nextInt(128);
            int data2 = single ? 0 : random.nextInt(128);
            if (status != running || kind == 0xF || random.nextInt(4) == 0) {
                clean.write(status);
            }
            running = status;
            clean.write(data1);
            if (!single) {
                clean.write(data2);
            }
            if (kind == 0xF) {
                clean.write(0xF7);
            } else if (kind != 0xA && kind != 0xD) {
                played.send(0, status, data1, data2);
            }
        }
        ByteArrayOutputStream wire = new ByteArrayOutputStream();
        for (byte next : clean.toByteArray()) {
            if (random.nextInt(3) == 0) {
                wire.write(0xF8 + random.nextInt(8));
            }
            wire.write(next);
        }
        return wire.toByteArray();
    }

    private static List<String> parse(String hex) {
        return parse(OpenDevices.hex(hex));
    }

    private static List<String> parse(byte[] bytes) {
        HeardMessages heard = new HeardMessages();
        StreamParser parser = new StreamParser(heard);
        for (byte next : bytes) {
            parser.accept(0, next);
        }
        return heard.all();
    }
}

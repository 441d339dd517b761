package dev.colla.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Generated score files of any size, for measuring the readers. */
final class ScoreSamples {
    private static final String NOTE = """
              <note default-x="72.53" default-y="-15.00">
                <pitch>
                  <step>%s</step>
                  <octave>%d</octave>
                </pitch>
                <duration>1</duration>
                <voice>1</voice>
                <type>eighth</type>
                <stem>down</stem>
                <beam number="1">continue</beam>
                <notations><articulations><staccato/></articulations></notations>
              </note>
        """;
    private static final String DYNAMIC =
            "<direction><direction-type><dynamics><p/></dynamics></direction-type></direction>\n";

    private ScoreSamples() {}

    /** MusicXML as a notation program lays it out, with eight notes in each bar of each part. */
    static byte[] musicXml(int parts, int bars) {
        String[] notes = new String[14];
        for (int i = 0; i < notes.length; i++) {
            notes[i] = NOTE.formatted("CDEFGAB".charAt(i % 7), 4 + i / 7);
        }
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("<score-partwise>\n");
        for (int part = 0; part < parts; part++) {
            text.append("<part id='P").append(part).append("'>\n");
            for (int bar = 1; bar <= bars; bar++) {
                text.append("<measure number='").append(bar).append("'>\n");
                text.append(bar == 1 ? "<attributes><divisions>2</divisions></attributes>\n" : "");
                text.append(bar % 4 == 0 ? DYNAMIC : "");
                random.ints(8, 0, notes.length).forEach(note -> text.append(notes[note]));
                text.append("</measure>\n");
            }
            text.append("</part>\n");
        }
        return text.append("</score-partwise>\n").toString().getBytes(UTF_8);
    }

    /** One part, with the given measures after a first one that has a note. */
    static String onePart(String measures) {
        return "<score-partwise><part><measure>" + NOTE.formatted("C", 4) + "</measure>" + measures
                + "</part></score-partwise>";
    }

    /** One track of two-handed piano music in sixteenths, followed by some controller messages. */
    static byte[] midi(int notes, int controllers) {
        Random random = new Random(1);
        ByteArrayOutputStream track = new ByteArrayOutputStream();
        for (int i = 0; i < notes; i += 2) {
            byte low = (byte) (40 + random.nextInt(16));
            byte high = (byte) (64 + random.nextInt(16));
            track.writeBytes(new byte[] {0, (byte) 0x90, low, 64, 0, high, 64, 24, low, 0, 0, high, 0});
        }
        for (int i = 0; i < controllers; i++) {
            track.writeBytes(new byte[] {0, (byte) 0xB0, 64, (byte) (i % 128)});
        }
        return ByteBuffer.allocate(22 + track.size())
                .put("MThd".getBytes(US_ASCII))
                .putInt(6)
                .putInt(1)
                .putShort((short) 96)
                .put("MTrk".getBytes(US_ASCII))
                .putInt(track.size())
                .put(track.toByteArray())
                .array();
    }

    /** An archive whose one file is some content, several times over. Level 0 leaves it as large as its content. */
    static byte[] zip(byte[] content, int times, int level) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            zip.setLevel(level);
            zip.putNextEntry(new ZipEntry("score.xml"));
            for (int i = 0; i < times; i++) {
                zip.write(content);
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return file.toByteArray();
    }
}

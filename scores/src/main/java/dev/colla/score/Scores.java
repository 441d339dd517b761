package dev.colla.score;

import dev.colla.score.midi.MidiFile;
import dev.colla.score.midi.MidiScoreReader;
import dev.colla.score.musicxml.MusicXmlReader;
import dev.colla.score.read.InputFile;
import dev.colla.score.read.ScoreFiles;
import dev.colla.score.xml.MuseScoreConverter;
import dev.colla.score.xml.XmlText;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Reads scores: Standard MIDI Files, and MusicXML plain or compressed. A file's content decides how it is read, not
 * its name. MuseScore's own files are converted by an installed MuseScore, if there is one. Nothing that a file refers
 * to is opened, and no network is used. Any thread may call.
 */
public final class Scores {
    private Scores() {}

    /**
     * Reads a score.
     *
     * @throws CollaException if the file is missing, is not a score, is damaged, has no notes or is over a limit
     */
    public static Score read(Path file) {
        return read(file.toString(), InputFile.bytes(file));
    }

    /** As {@link #read(Path)}, from a file's bytes. The name is for messages, and for a score with no title. */
    public static Score read(String fileName, byte[] bytes) {
        try {
            InputFile.checkSize(bytes.length);
            String untitled = InputFile.stem(fileName);
            return MidiFile.recognises(bytes)
                    ? MidiScoreReader.read(bytes, untitled)
                    : MusicXmlReader.read(XmlText.of(bytes), untitled);
        } catch (CollaException refusal) {
            throw InputFile.named(fileName, refusal);
        }
    }

    /**
     * A MusicXML file's text for a notation renderer: unzipped, decoded, declared as UTF-8, and with no DOCTYPE. It is
     * empty for a MIDI file.
     *
     * @throws CollaException if the file is missing, is not a score or is over a size limit
     */
    public static Optional<String> musicXml(Path file) {
        byte[] bytes = InputFile.bytes(file);
        try {
            InputFile.checkSize(bytes.length);
            return MidiFile.recognises(bytes)
                    ? Optional.empty()
                    : Optional.of(XmlText.of(bytes).document());
        } catch (CollaException refusal) {
            throw InputFile.named(file.toString(), refusal);
        }
    }

    /**
     * The files beneath a folder that have a score's extension, sorted. Hidden files and folders are passed over, and so
     * are links to folders. MuseScore's files count where MuseScore is installed and no export has the same name.
     *
     * @throws CollaException if it is not a readable folder
     */
    public static List<Path> filesIn(Path folder) {
        return ScoreFiles.beneath(folder, MuseScoreConverter::isInstalled);
    }
}

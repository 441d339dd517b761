package dev.colla.app.page;

import dev.colla.app.session.Demo;
import dev.colla.app.settings.DataFolder;
import dev.colla.form.Section;
import dev.colla.form.Sections;
import dev.colla.score.Hand;
import dev.colla.score.Measure;
import dev.colla.score.Part;
import dev.colla.score.Score;
import dev.colla.score.Scores;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** A score as it was when it was opened, and the form in which the page draws it. */
record ScoreFile(ScoreCatalog.Entry entry, String fingerprint, Score score, Optional<String> musicXml) {
    private record Bar(String label, double quarter, double length, double full, double beat) {}

    /** The notes are four numbers each: quarter, length, pitch, and 1 for the left hand. */
    private record Voice(int number, String name, boolean drums, boolean twoHands, List<Double> notes) {}

    private record Span(String name, int first, int last, boolean top) {}

    static ScoreFile read(ScoreCatalog.Entry entry) {
        Path file = entry.file();
        if (file == null) {
            byte[] bytes = Demo.bytes();
            Optional<String> text = Optional.of(new String(bytes, StandardCharsets.UTF_8));
            return new ScoreFile(entry, DataFolder.fingerprint(bytes), Demo.score(), text);
        }
        Score score = Scores.read(file);
        return new ScoreFile(entry, DataFolder.fingerprint(file), score, Scores.musicXml(file));
    }

    /** Where the score is, for knowing it again after it has been edited. */
    String path() {
        Path file = entry.file();
        return file == null ? entry.id() : file.toAbsolutePath().normalize().toString();
    }

    String toJson() {
        List<Span> spans = new ArrayList<>();
        for (Section section : Sections.of(score)) {
            spans.add(new Span(section.name(), section.firstMeasure(), section.lastMeasure(), true));
            section.subsections()
                    .forEach(sub -> spans.add(new Span(sub.name(), sub.firstMeasure(), sub.lastMeasure(), false)));
        }
        return Json.of(Map.of(
                "id", fingerprint,
                "title", score.title(),
                "musicXml", musicXml.isPresent(),
                "bars", score.measures().stream().map(ScoreFile::bar).toList(),
                "parts", score.parts().stream().map(ScoreFile::voice).toList(),
                "jumps", score.jumps(),
                "tempos", score.tempos(),
                "sections", spans));
    }

    private static Bar bar(Measure measure) {
        double full = measure.beats() * 4.0 / measure.beatType();
        return new Bar(measure.label(), measure.quarter(), measure.lengthQuarters(), full, measure.beatQuarters());
    }

    private static Voice voice(Part part) {
        List<Double> notes = part.notes().stream()
                .flatMapToDouble(note -> DoubleStream.of(
                        note.quarter(), note.lengthQuarters(), note.pitch(), note.hand() == Hand.LEFT ? 1 : 0))
                .mapToObj(value -> Math.rint(value * 1000) / 1000)
                .toList();
        return new Voice(part.number(), part.name(), part.drums(), part.hasTwoHands(), notes);
    }
}

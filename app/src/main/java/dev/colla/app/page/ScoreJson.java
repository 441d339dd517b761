package dev.colla.app.page;

import dev.colla.app.piece.ScoreFile;
import dev.colla.correct.OrderText;
import dev.colla.engine.Control;
import dev.colla.engine.Piece;
import dev.colla.form.Section;
import dev.colla.form.Sections;
import dev.colla.score.Hand;
import dev.colla.score.Measure;
import dev.colla.score.Part;
import dev.colla.score.Score;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** A score as the page's {@code Score}. */
final class ScoreJson {
    private record BarView(String label, double quarter, double length, double full, double beat, int beats) {}

    /** The notes are four numbers each: quarter, length, pitch, and 1 for the left hand. */
    private record PartView(
            int number,
            String name,
            int program,
            boolean drums,
            boolean twoHands,
            boolean fromChords,
            List<Double> notes) {}

    private record SpanView(String name, int first, int last, boolean top) {}

    private ScoreJson() {}

    static String of(ScoreFile file) {
        Score score = file.score();
        List<SpanView> sections = new ArrayList<>();
        for (Section section : Sections.of(score)) {
            sections.add(new SpanView(section.name(), section.firstMeasure(), section.lastMeasure(), true));
            section.subsections()
                    .forEach(sub ->
                            sections.add(new SpanView(sub.name(), sub.firstMeasure(), sub.lastMeasure(), false)));
        }
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("id", file.id());
        fields.put("title", score.title());
        fields.put("composer", score.composer());
        fields.put("warnings", score.warnings());
        fields.put("musicXml", file.musicXml().isPresent());
        fields.put("bars", score.measures().stream().map(ScoreJson::bar).toList());
        fields.put("parts", score.parts().stream().map(ScoreJson::part).toList());
        fields.put("order", String.join(", ", new OrderText(score).runs()));
        fields.put("corrections", CorrectionMessages.listed(file));
        fields.put("styles", Piece.hasBand(score) ? Control.styles() : List.of());
        fields.put("jumps", score.jumps());
        fields.put("tempos", score.tempos());
        fields.put("sections", sections);
        fields.put(
                "movements",
                score.movements().stream()
                        .map(movement ->
                                new SpanView(movement.title(), movement.firstMeasure(), movement.lastMeasure(), true))
                        .toList());
        return Json.of(fields);
    }

    private static BarView bar(Measure measure) {
        double full = measure.meterQuarters();
        return new BarView(
                measure.label(),
                measure.quarter(),
                measure.lengthQuarters(),
                full,
                measure.beatQuarters(),
                measure.beatAt(full - 0.01) + 1);
    }

    private static PartView part(Part part) {
        List<Double> notes = part.notes().stream()
                .flatMapToDouble(note -> DoubleStream.of(
                        note.quarter(), note.lengthQuarters(), note.pitch(), note.hand() == Hand.LEFT ? 1 : 0))
                .mapToObj(value -> Math.rint(value * 1000) / 1000)
                .toList();
        return new PartView(
                part.number(),
                part.name(),
                part.program(),
                part.drums(),
                part.hasTwoHands(),
                part.fromChordSymbols(),
                notes);
    }
}

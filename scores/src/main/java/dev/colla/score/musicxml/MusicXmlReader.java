package dev.colla.score.musicxml;

import dev.colla.score.Fermata;
import dev.colla.score.Jump;
import dev.colla.score.Measure;
import dev.colla.score.Part;
import dev.colla.score.Score;
import dev.colla.score.players.Players;
import dev.colla.score.read.FileText;
import dev.colla.score.read.Limits;
import dev.colla.score.read.Notes;
import dev.colla.score.xml.XmlCursor;
import dev.colla.score.xml.XmlElement;
import dev.colla.score.xml.XmlText;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads a MusicXML score, partwise or timewise, plain or compressed. */
public final class MusicXmlReader {
    private final XmlCursor in;
    private final SharedBars shared = new SharedBars();
    /** In the order of the part list, and then any that it leaves out. */
    private final List<PartReader> parts = new ArrayList<>();

    private final Map<String, PartReader> partsById = new HashMap<>();

    private String workTitle = "";
    private String movementTitle = "";
    private String creditedTitle = "";
    private double creditedSize = -1;
    private int timewiseBars;
    private boolean cuesAreSmallNotes;

    private MusicXmlReader(XmlCursor in) {
        this.in = in;
    }

    /** The score in a file's bytes, with a title to use if it has none. */
    public static Score read(byte[] file, String untitled) {
        MusicXmlReader reader = new MusicXmlReader(new XmlCursor(XmlText.of(file)));
        reader.readDocument();
        return reader.score(untitled);
    }

    /** Reads a file to find which note of its score each written note is. */
    public static NoteLinks links(byte[] file) {
        MusicXmlReader reader = new MusicXmlReader(new XmlCursor(XmlText.of(file)));
        reader.readDocument();
        reader.score("");
        NoteLinks links = new NoteLinks(reader.shared.noteElements);
        for (PartReader part : reader.parts) {
            for (WrittenNote note : part.notes) {
                links.link(note);
            }
        }
        return links;
    }

    /** The document in a file's bytes, as text with no DOCTYPE. */
    public static String text(byte[] file) {
        return XmlText.of(file).document();
    }

    private void readDocument() {
        in.nextChild();
        int partsMet = 0;
        while (in.nextChild()) {
            switch (in.name()) {
                case "work" -> workTitle = FileText.line(in.read().text("work-title"));
                case "movement-title" -> movementTitle = FileText.line(in.read().text());
                case "identification" -> identification(in.read());
                case "credit" -> credit(in.read());
                case "part-list" -> partList();
                case "part" -> partwise(part(in.tag(), partsMet++, 0));
                case "measure" -> timewise(in.tag());
                default -> in.skip();
            }
        }
    }

    private void identification(XmlElement identification) {
        for (XmlElement child : identification.child("encoding").children()) {
            cuesAreSmallNotes |= CueNotes.writesSmallAsCue(child.text());
        }
    }

    /** The text on the first page that is called the title, or else the largest. */
    private void credit(XmlElement credit) {
        XmlElement words = credit.child("credit-words");
        String type = credit.text("credit-type");
        double size = type.equals("title") ? Double.MAX_VALUE : XmlElement.parse(words.attribute("font-size"), 0);
        boolean candidate = type.equals("title") || (type.isEmpty() && size >= 16);
        if (candidate
                && size > creditedSize
                && XmlElement.parse(credit.attribute("page"), 1) == 1
                && !words.text().isEmpty()) {
            creditedSize = size;
            creditedTitle = FileText.line(words.text());
        }
    }

    private void partList() {
        while (in.nextChild()) {
            XmlElement entry = in.read();
            if (entry.is("score-part")) {
                addPart(FileText.line(entry.attribute("id")), entry);
            }
        }
    }

    private PartReader addPart(String id, XmlElement entry) {
        Limits.check(parts.size() + 1, Limits.PARTS, "parts");
        PartReader part = new PartReader(shared, new PartSounds(entry));
        parts.add(part);
        partsById.putIfAbsent(id, part);
        return part;
    }

    /** The part that a tag names. One with no id, or with an id that is used up, is known by its position. */
    private PartReader part(XmlElement tag, int position, int barsRead) {
        String id = FileText.line(tag.attribute("id"));
        PartReader part = partsById.get(id);
        if ((part == null ? id.isEmpty() : part.barCount() > barsRead) && position < parts.size()) {
            part = parts.get(position);
        }
        return part == null || part.barCount() > barsRead ? addPart(id, tag) : part;
    }

    private void partwise(PartReader part) {
        while (in.nextChild()) {
            if (in.name().equals("measure")) {
                part.readBar(in.tag(), in, part.barCount());
            } else {
                in.skip();
            }
        }
    }

    private void timewise(XmlElement measure) {
        int index = timewiseBars++;
        Limits.check(timewiseBars, Limits.MEASURES, "bars");
        for (int position = 0; in.nextChild(); ) {
            if (in.name().equals("part")) {
                part(in.tag(), position++, index).readBar(measure, in, index);
            } else {
                in.skip();
            }
        }
    }

    private Score score(String untitled) {
        int barCount = 0;
        List<DirectionMark> marks = new ArrayList<>();
        List<PartReader> present = new ArrayList<>();
        for (PartReader part : parts) {
            barCount = Math.max(barCount, part.barCount());
            marks.addAll(part.marks);
            if (part.barCount() > 0) {
                present.add(part);
            }
        }
        if (barCount == 0) {
            throw Notes.none();
        }
        shared.layOut(barCount);
        marks.sort(DirectionMark.ORDER);
        PlayOrder route = new PlayOrder(shared.bars);
        List<Jump> jumps = route.jumps();
        List<Measure> measures = measures();
        return new Score(
                title(untitled),
                parts(present, jumps),
                measures,
                TempoMapBuilder.of(marks, measures),
                fermatas(marks),
                jumps,
                route.order());
    }

    private String title(String untitled) {
        String work = isPlaceholder(workTitle) ? "" : workTitle;
        String movement = isPlaceholder(movementTitle) ? "" : movementTitle;
        if (!work.isEmpty() && !movement.isEmpty() && !work.contains(movement) && !movement.contains(work)) {
            return FileText.line(work + ": " + movement);
        }
        String title = work.length() > movement.length() ? work : movement;
        return !title.isEmpty() ? title : isPlaceholder(creditedTitle) ? untitled : creditedTitle;
    }

    private static boolean isPlaceholder(String title) {
        return title.isEmpty() || title.equalsIgnoreCase("Untitled score") || title.equalsIgnoreCase("Untitled");
    }

    private List<Measure> measures() {
        List<Measure> measures = new ArrayList<>();
        String label = "0";
        for (WrittenBar bar : shared.bars) {
            // "X1" is a bar that is left out of the count, such as the second half of a split one.
            boolean uncounted = bar.label.startsWith("X") && XmlElement.parse(bar.label.substring(1), -1) >= 0;
            label = uncounted ? label : bar.label.isEmpty() ? Integer.toString(bar.index + 1) : bar.label;
            boolean opens = bar.opensSection || (bar.index > 0 && shared.bar(bar.index - 1).closesSection);
            measures.add(new Measure(label, bar.quarter, bar.lengthQuarters, bar.beats, bar.beatType, opens));
        }
        return measures;
    }

    private List<Part> parts(List<PartReader> present, List<Jump> jumps) {
        BitSet jumpedInto = new BitSet();
        for (Jump jump : jumps) {
            if (jump.toMeasure() > jump.fromMeasure()) {
                jumpedInto.set(jump.toMeasure());
            }
        }
        double endQuarter = shared.bars.get(shared.bars.size() - 1).endQuarter();
        for (PartReader part : present) {
            for (WrittenNote note : part.notes) {
                note.quarter = note.bar.at(note.offsetQuarters);
            }
        }
        CueNotes.dropCues(present, cuesAreSmallNotes);
        List<Part> built = new ArrayList<>();
        List<Part> extraDrums = new ArrayList<>();
        for (PartReader part : present) {
            PartBuilder builder = new PartBuilder(part, jumpedInto, endQuarter);
            built.add(builder.part(built.size() + 1));
            if (builder.isMixed()) {
                extraDrums.add(builder.drumPart(present.size() + extraDrums.size() + 1));
            }
        }
        built.addAll(extraDrums);
        for (Part part : built) {
            if (!part.notes().isEmpty()) {
                return Players.assign(built);
            }
        }
        throw Notes.none();
    }

    /** The fermatas of several parts over one pause are one, which starts with the last of them. */
    private static List<Fermata> fermatas(List<DirectionMark> marks) {
        List<Fermata> fermatas = new ArrayList<>();
        for (DirectionMark mark : marks) {
            if (mark.kind() != DirectionMark.Kind.FERMATA) {
                continue;
            }
            double quarter = mark.quarter();
            double end = mark.bar().at(mark.offsetQuarters() + mark.value());
            Fermata last = fermatas.isEmpty() ? null : fermatas.get(fermatas.size() - 1);
            if (last != null && (last.quarter() == quarter || last.endQuarter() > quarter)) {
                double first = last.endQuarter() > quarter && end > quarter
                        ? Math.min(end, last.endQuarter())
                        : Math.max(end, last.endQuarter());
                fermatas.set(fermatas.size() - 1, new Fermata(quarter, first));
            } else {
                fermatas.add(new Fermata(quarter, end));
            }
        }
        return fermatas;
    }
}

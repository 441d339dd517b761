package dev.colla.score.musicxml;

import dev.colla.score.Score;
import dev.colla.score.read.FileText;
import dev.colla.score.read.Limits;
import dev.colla.score.xml.XmlCursor;
import dev.colla.score.xml.XmlElement;
import dev.colla.score.xml.XmlText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads a MusicXML score, partwise or timewise, plain or compressed. */
public final class MusicXmlReader {
    private final XmlCursor in;
    private final SharedBars shared;
    /** In the order of the part list, and then any that it leaves out. */
    private final List<PartReader> parts = new ArrayList<>();

    private final Map<String, PartReader> partsById = new HashMap<>();

    private final ScoreCredits credits = new ScoreCredits();
    private int timewiseBars;

    private MusicXmlReader(XmlText text, boolean forPrint) {
        in = new XmlCursor(text);
        shared = new SharedBars(forPrint);
    }

    /** The score in a document, with a title to use if it has none. */
    public static Score read(XmlText text, String untitled) {
        return new MusicXmlReader(text, false).score(untitled);
    }

    /** The same, with what the document prints. */
    public static Edition readEdition(XmlText text, String untitled) {
        MusicXmlReader reader = new MusicXmlReader(text, true);
        Score score = reader.score(untitled);
        List<PartPrint> prints = new ArrayList<>();
        for (PartReader part : reader.parts) {
            if (part.barCount() > 0 && reader.shared.keepsPrint()) {
                PartPrint print = part.print();
                prints.add(print);
                print.nameHeads(part.notes, prints.size());
            }
        }
        return new Edition(score, prints);
    }

    private void readDocument() {
        in.nextChild();
        int partsMet = 0;
        while (in.nextChild()) {
            switch (in.name()) {
                case "work", "movement-title", "identification", "credit" -> credits.read(in.read());
                case "part-list" -> partList();
                case "part" -> partwise(part(in.tag(), partsMet++, 0));
                case "measure" -> timewise(in.tag());
                default -> in.skip();
            }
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
        readDocument();
        return new ScoreBuilder(shared, parts, credits.isScanned()).build(credits, untitled);
    }
}

package dev.colla.score.musicxml;

import dev.colla.score.read.FileText;
import dev.colla.score.xml.XmlElement;
import java.util.List;

/** What a document's header says: its title, its composer and the program that wrote it. */
final class ScoreCredits {
    private String workTitle = "";
    private String movementTitle = "";
    private String creditedTitle = "";
    private double creditedSize = -1;
    private String composer = "";
    private String lyricist = "";
    private boolean fromIReal;
    private boolean cuesAreSmallNotes;
    private boolean scanned;

    /** Takes in an element of the header. */
    void read(XmlElement element) {
        switch (element.name) {
            case "work" -> workTitle = FileText.line(element.text("work-title"));
            case "movement-title" -> movementTitle = FileText.line(element.text());
            case "identification" -> identification(element);
            default -> credit(element);
        }
    }

    String composer() {
        return composer;
    }

    /** The style of a chord chart, which iReal Pro writes as the lyricist; else empty. */
    String style() {
        return fromIReal ? lyricist : "";
    }

    boolean isScanned() {
        return scanned;
    }

    /** See {@link CueNotes#writesSmallAsCue}. */
    boolean cuesAreSmallNotes() {
        return cuesAreSmallNotes;
    }

    private void identification(XmlElement identification) {
        for (XmlElement child : identification.children()) {
            if (child.is("creator") && child.attribute("type").equalsIgnoreCase("composer")) {
                setComposer(child.text());
            } else if (child.is("creator") && child.attribute("type").equalsIgnoreCase("lyricist")) {
                lyricist = FileText.line(child.text());
            }
        }
        for (XmlElement child : identification.child("encoding").children()) {
            cuesAreSmallNotes |= CueNotes.writesSmallAsCue(child.text());
            scanned |= child.is("software") && LongBars.isScanner(child.text());
            fromIReal |= child.text().startsWith("iReal");
        }
    }

    private void setComposer(String text) {
        String name = FileText.line(text);
        if (composer.isEmpty()
                && !List.of("Composer", "Composer / arranger", "Music21").contains(name)) {
            composer = name;
        }
    }

    /** The text on the first page that is called the title, or else the largest. */
    private void credit(XmlElement credit) {
        XmlElement words = credit.child("credit-words");
        String type = credit.text("credit-type");
        if (type.equals("composer")) {
            setComposer(words.text());
        }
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

    String title(String untitled) {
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
}

package dev.colla.notation.tidy;

import dev.colla.notation.print.PrintedPart;
import dev.colla.notation.print.PrintedScores;
import dev.colla.notation.print.XmlNode;
import dev.colla.notation.transcribe.ScoreNote;
import dev.colla.score.musicxml.NoteLinks;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Names each head of a MusicXML file after the model's note that it sounds as. */
public final class NoteIds {
    private NoteIds() {}

    /** Also tells each part which of the model's it shows. A head that is not drawn gets no name. */
    public static void give(List<PrintedPart> parts, NoteLinks links) {
        Set<String> given = new HashSet<>();
        int others = 0;
        for (int i = 0; i < parts.size(); i++) {
            PrintedPart part = parts.get(i);
            for (XmlNode head : part.notes()) {
                int element = Integer.parseInt(head.attribute(PrintedScores.ORDINAL));
                head.unset(PrintedScores.ORDINAL);
                if (element >= links.size() || links.part(element) < 0) {
                    continue;
                }
                part.numbers().add(links.part(element) + 1);
                String id = ScoreNote.id(links.part(element) + 1, links.index(element));
                if (!head.isHidden() && !head.text("notehead").equals("none")) {
                    head.set("id", !links.isContinuation(element) && given.add(id) ? id : id + "-" + ++others);
                }
            }
            if (part.numbers().isEmpty()) {
                part.numbers().add(i + 1);
            }
        }
    }
}

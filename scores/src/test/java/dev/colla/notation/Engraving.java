package dev.colla.notation;

import dev.colla.score.Score;
import dev.colla.score.Scores;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** The MusicXML that is handed to the engraver, for a test to read. */
record Engraving(String xml) {
    private static final Map<String, String> SIGNS = Map.of("", "", "1", "#", "2", "##", "-1", "b", "-2", "bb");

    /** The letter of each note's first head, by its id. */
    static Map<String, String> steps(String xml) {
        return Pattern.compile(" id=\"(n\\d+-\\d+)\"[^>]*>(?:<[^>]*/>)*<pitch><step>(.)")
                .matcher(xml)
                .results()
                .collect(Collectors.toMap(head -> head.group(1), head -> head.group(2)));
    }

    Score readBack() {
        return Scores.read("written.musicxml", xml.getBytes(StandardCharsets.UTF_8));
    }

    /** The texts of what an XPath finds, with spaces between. */
    String texts(String path) {
        return find(path).stream().map(Node::getTextContent).collect(Collectors.joining(" "));
    }

    /** Notes as "C#4/quarter.~": pitch, value, dots and a tie onwards. Beams are in brackets, and "+" joins a chord. */
    String music(String path) {
        return find(path).stream()
                .map(note -> word((Element) note))
                .collect(Collectors.joining(" "))
                .replace(" +", "+");
    }

    String music() {
        return music("//note[not(@print-object)]");
    }

    private static String word(Element note) {
        String pitch =
                has(note, "rest") ? "r" : text(note, "step") + SIGNS.get(text(note, "alter")) + text(note, "octave");
        NodeList ties = note.getElementsByTagName("tie");
        boolean tied = IntStream.range(0, ties.getLength())
                .anyMatch(i -> ((Element) ties.item(i)).getAttribute("type").equals("start"));
        return (has(note, "chord") ? "+" : "")
                + (text(note, "beam").equals("begin") ? "[" : "")
                + (has(note, "grace") ? "grace-" : "")
                + pitch
                + (has(note, "type") ? "/" + text(note, "type") : "")
                + (has(note, "dot") ? "." : "")
                + (has(note, "actual-notes") ? "*" + text(note, "actual-notes") : "")
                + (tied ? "~" : "")
                + (text(note, "beam").equals("end") ? "]" : "");
    }

    private static boolean has(Element note, String name) {
        return note.getElementsByTagName(name).getLength() > 0;
    }

    private static String text(Element note, String name) {
        return has(note, name) ? note.getElementsByTagName(name).item(0).getTextContent() : "";
    }

    private List<Node> find(String path) {
        try {
            NodeList found = (NodeList) XPathFactory.newInstance()
                    .newXPath()
                    .evaluate(path, new InputSource(new StringReader(xml)), XPathConstants.NODESET);
            return IntStream.range(0, found.getLength()).mapToObj(found::item).toList();
        } catch (XPathExpressionException wrong) {
            throw new AssertionError(wrong);
        }
    }
}

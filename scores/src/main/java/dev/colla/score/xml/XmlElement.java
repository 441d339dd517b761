package dev.colla.score.xml;

import dev.colla.score.CollaException;
import dev.colla.score.read.FileText;
import java.util.ArrayList;
import java.util.List;

/** One small piece of a document, such as a note. Whatever is absent reads as empty. */
public final class XmlElement {
    private static final String[] NO_ATTRIBUTES = {};
    private static final XmlElement ABSENT = new XmlElement("", NO_ATTRIBUTES, 0);

    public final String name;
    /** Names and values in turn. */
    private final String[] attributes;

    private final int line;
    private List<XmlElement> children = List.of();
    private String text = "";

    XmlElement(String name, String[] attributes, int line) {
        this.name = name;
        this.attributes = attributes;
        this.line = line;
    }

    void add(XmlElement child) {
        if (children.isEmpty()) {
            children = new ArrayList<>();
        }
        children.add(child);
    }

    void setText(String text) {
        this.text = text;
    }

    public boolean exists() {
        return !name.isEmpty();
    }

    public boolean is(String wanted) {
        return name.equals(wanted);
    }

    public List<XmlElement> children() {
        return children;
    }

    public XmlElement child(String wanted) {
        for (int i = 0; i < children.size(); i++) {
            if (children.get(i).is(wanted)) {
                return children.get(i);
            }
        }
        return ABSENT;
    }

    public boolean has(String wanted) {
        return child(wanted).exists();
    }

    public String text() {
        return text;
    }

    public String text(String child) {
        return child(child).text;
    }

    public String attribute(String wanted) {
        for (int i = 0; i < attributes.length; i += 2) {
            if (attributes[i].equals(wanted)) {
                return attributes[i + 1].strip();
            }
        }
        return "";
    }

    /** The attributes' names and values in turn. */
    public List<String> attributes() {
        return List.of(attributes);
    }

    /** A number on which the notes depend, so that nonsense is refused. */
    public double number(String child, double absent) {
        XmlElement element = child(child);
        double value = element.text.isEmpty() ? absent : parse(element.text, Double.NaN);
        if (Double.isNaN(value)) {
            throw element.invalid();
        }
        return value;
    }

    /** The refusal of this element's text. */
    public CollaException invalid() {
        return fault("<" + name + "> cannot be '" + FileText.line(text) + "'");
    }

    public CollaException fault(String cause) {
        return new CollaException(
                "the MusicXML is invalid at line " + line + " (" + cause + "); correct it or export it again");
    }

    /** A plain decimal number, with a point or a comma; or {@code otherwise}. */
    public static double parse(String text, double otherwise) {
        double digits = 0;
        double scale = 0;
        boolean any = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9' && text.length() < 40) {
                digits = digits * 10 + (c - '0');
                scale *= 10;
                any = true;
            } else if ((c == '.' || c == ',') && scale == 0) {
                scale = 1;
            } else if (i > 0 || (c != '-' && c != '+')) {
                return otherwise;
            }
        }
        return any ? (text.charAt(0) == '-' ? -digits : digits) / Math.max(scale, 1) : otherwise;
    }

    /** The first number in a text such as "c. 120-132"; or {@code otherwise}. */
    public static double firstNumber(String text, double otherwise) {
        int from = 0;
        while (from < text.length() && !Character.isDigit(text.charAt(from))) {
            from++;
        }
        int to = from;
        while (to < text.length() && (Character.isDigit(text.charAt(to)) || text.charAt(to) == '.')) {
            to++;
        }
        return parse(text.substring(from, to), otherwise);
    }
}

package dev.colla.score.xml;

import dev.colla.score.CollaException;
import dev.colla.score.read.FileText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A piece of a document that is read or written, such as a note. Whatever is absent reads as empty, and cannot be changed. */
public final class XmlElement {
    private static final String[] NO_ATTRIBUTES = {};
    private static final List<XmlElement> NO_CHILDREN = List.of();
    private static final XmlElement ABSENT = new XmlElement("", NO_ATTRIBUTES, 0);

    public final String name;
    /** Names and values in turn. */
    private String[] attributes;

    private final int line;
    private List<XmlElement> children = NO_CHILDREN;
    private String text = "";
    private int tick = -1;

    public XmlElement(String name) {
        this(name, NO_ATTRIBUTES, 0);
    }

    XmlElement(String name, String[] attributes, int line) {
        this.name = name;
        this.attributes = attributes;
        this.line = line;
    }

    public boolean exists() {
        return !name.isEmpty();
    }

    public boolean is(String wanted) {
        return name.equals(wanted);
    }

    /** The list itself, not a copy. */
    public List<XmlElement> children() {
        if (!(children instanceof ArrayList) && exists()) {
            children = new ArrayList<>();
        }
        return children;
    }

    public boolean isLeaf() {
        return children.isEmpty();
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

    public boolean isHidden() {
        return attribute("print-object").equals("no");
    }

    /** Its place in its bar, which is not written; -1 if it stands wherever the element before it ends. */
    public int tick() {
        return tick;
    }

    /** A new list of the elements at the end of a path of names. */
    public List<XmlElement> all(String... path) {
        List<XmlElement> found = new ArrayList<>();
        collect(path, 0, found);
        return found;
    }

    private void collect(String[] path, int depth, List<XmlElement> found) {
        for (XmlElement child : children) {
            if (child.is(path[depth]) && depth == path.length - 1) {
                found.add(child);
            } else if (child.is(path[depth])) {
                child.collect(path, depth + 1, found);
            }
        }
    }

    /** Adds a child and returns the child. */
    public XmlElement add(String childName) {
        XmlElement child = new XmlElement(childName);
        children().add(child);
        return child;
    }

    /** The first such child, which is added if there is none. */
    public XmlElement ensure(String wanted) {
        return has(wanted) ? child(wanted) : add(wanted);
    }

    /** Sets the text of a child, which is added if there is none, and returns this element. */
    public XmlElement put(String childName, Object value) {
        ensure(childName).setText(value.toString());
        return this;
    }

    public void remove(String childName) {
        if (has(childName)) {
            children.removeIf(child -> child.is(childName));
        }
    }

    public XmlElement setText(String value) {
        changeable().text = value;
        return this;
    }

    /** Sets its {@link #tick()}. */
    public XmlElement at(int place) {
        changeable().tick = place;
        return this;
    }

    public XmlElement set(String attribute, Object value) {
        changeable().unset(attribute);
        attributes = Arrays.copyOf(attributes, attributes.length + 2);
        attributes[attributes.length - 2] = attribute;
        attributes[attributes.length - 1] = value.toString();
        return this;
    }

    public void unset(String attribute) {
        for (int i = 0; i < attributes.length; i += 2) {
            if (attributes[i].equals(attribute)) {
                String[] fewer = Arrays.copyOf(attributes, attributes.length - 2);
                System.arraycopy(attributes, i + 2, fewer, i, fewer.length - i);
                attributes = fewer;
            }
        }
    }

    private XmlElement changeable() {
        if (!exists()) {
            throw new IllegalStateException("an absent element cannot be changed");
        }
        return this;
    }

    /** With copies of all that it holds. An array of attributes is never written to, so that is shared. */
    public XmlElement copy() {
        XmlElement copy = new XmlElement(name, attributes, line);
        copy.text = text;
        copy.tick = tick;
        for (XmlElement child : children) {
            copy.children().add(child.copy());
        }
        return copy;
    }

    /** Appends it as XML, in which all text stays text. */
    public void write(StringBuilder out) {
        out.append('<').append(name);
        for (int i = 0; i < attributes.length; i += 2) {
            out.append(' ').append(attributes[i]).append("=\"");
            escape(attributes[i + 1], out);
            out.append('"');
        }
        if (children.isEmpty() && text.isEmpty()) {
            out.append("/>");
            return;
        }
        out.append('>');
        escape(text, out);
        for (XmlElement child : children) {
            child.write(out);
        }
        out.append("</").append(name).append('>');
    }

    private static void escape(String value, StringBuilder out) {
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            switch (c) {
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '&' -> out.append("&amp;");
                case '"' -> out.append("&quot;");
                default -> out.append((c < ' ' && c != '\n') || c >= 0xFFFE ? ' ' : c);
            }
        }
    }

    /** A child's text as a number, or {@code otherwise}. */
    public double numberOr(String child, double otherwise) {
        return parse(text(child), otherwise);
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

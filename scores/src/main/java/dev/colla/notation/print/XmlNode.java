package dev.colla.notation.print;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An element that can be changed. Whatever is absent reads as empty. */
public final class XmlNode {
    private final String name;
    private final List<XmlNode> children = new ArrayList<>();
    private Map<String, String> attributes = Map.of();
    private String text = "";

    public XmlNode(String name) {
        this.name = name;
    }

    public String name() {
        return name;
    }

    public boolean is(String wanted) {
        return name.equals(wanted);
    }

    /** The list itself, not a copy. */
    public List<XmlNode> children() {
        return children;
    }

    public Optional<XmlNode> find(String wanted) {
        for (XmlNode child : children) {
            if (child.is(wanted)) {
                return Optional.of(child);
            }
        }
        return Optional.empty();
    }

    public boolean has(String wanted) {
        return find(wanted).isPresent();
    }

    /** The first such child, or an empty element that belongs to nothing. */
    public XmlNode child(String wanted) {
        return find(wanted).orElseGet(() -> new XmlNode(wanted));
    }

    /** The first such child, which is added if there is none. */
    public XmlNode ensure(String wanted) {
        return find(wanted).orElseGet(() -> add(wanted));
    }

    /** A new list of the elements at the end of a path of names. */
    public List<XmlNode> all(String... path) {
        List<XmlNode> found = new ArrayList<>();
        collect(path, 0, found);
        return found;
    }

    private void collect(String[] path, int depth, List<XmlNode> found) {
        for (XmlNode child : children) {
            if (child.is(path[depth]) && depth == path.length - 1) {
                found.add(child);
            } else if (child.is(path[depth])) {
                child.collect(path, depth + 1, found);
            }
        }
    }

    /** Adds a child and returns the child. */
    public XmlNode add(String childName) {
        XmlNode child = new XmlNode(childName);
        children.add(child);
        return child;
    }

    /** Sets the text of a child, which is added if there is none, and returns this element. */
    public XmlNode put(String childName, Object value) {
        ensure(childName).setText(value.toString());
        return this;
    }

    public void remove(String childName) {
        children.removeIf(child -> child.is(childName));
    }

    public String text() {
        return text;
    }

    public String text(String childName) {
        return find(childName).map(XmlNode::text).orElse("");
    }

    public XmlNode setText(String value) {
        text = value;
        return this;
    }

    /** A child's text as a number, or {@code otherwise}. */
    public double number(String childName, double otherwise) {
        return parse(text(childName), otherwise);
    }

    public static double parse(String number, double otherwise) {
        try {
            double value = number.isEmpty() ? otherwise : Double.parseDouble(number.replace(',', '.'));
            return Double.isFinite(value) ? value : otherwise;
        } catch (NumberFormatException notANumber) {
            return otherwise;
        }
    }

    public String attribute(String wanted) {
        return attributes.getOrDefault(wanted, "");
    }

    public XmlNode set(String attribute, Object value) {
        if (attributes.isEmpty()) {
            attributes = new LinkedHashMap<>(4);
        }
        attributes.put(attribute, value.toString());
        return this;
    }

    public void unset(String attribute) {
        if (!attributes.isEmpty()) {
            attributes.remove(attribute);
        }
    }

    public boolean isHidden() {
        return attribute("print-object").equals("no");
    }

    /** Appends it as XML, in which all text stays text. */
    public void write(StringBuilder out) {
        out.append('<').append(name);
        attributes.forEach((key, value) -> {
            out.append(' ').append(key).append("=\"");
            escape(value, out);
            out.append('"');
        });
        if (children.isEmpty() && text.isEmpty()) {
            out.append("/>");
            return;
        }
        out.append('>');
        escape(text, out);
        for (XmlNode child : children) {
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
}

package dev.colla.score.xml;

import dev.colla.score.CollaException;
import dev.colla.score.read.FileText;
import dev.colla.score.read.Limits;
import java.io.FilterReader;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks a document with StAX, holding only one small piece of it at a time, and bounds what the parser keeps. */
public final class XmlCursor {
    private static final int LONGEST_TAG_CHARS = 1_000_000;
    private static final int LONGEST_TEXT_CHARS = 2_000;
    private static final int LARGEST_PIECE = 100_000;
    private static final int MOST_NAMES = 5_000;

    private final XmlText text;
    private final int linesBefore;
    private final XMLStreamReader xml;
    /** The parser remembers every name that it meets. */
    private final Set<String> names = new HashSet<>();

    private final StringBuilder characters = new StringBuilder();
    private int charsInEvent;
    private int pieceSize;
    private int depth;

    public XmlCursor(XmlText text) {
        this.text = text;
        linesBefore = text.linesBefore();
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // Newer JDKs count every "&amp;" against these limits. No other entity can occur.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        try {
            xml = factory.createXMLStreamReader(new FilterReader(text.reader()) {
                @Override
                public int read(char[] buffer, int from, int length) throws IOException {
                    int count = super.read(buffer, from, length);
                    charsInEvent += count;
                    Limits.check(charsInEvent, LONGEST_TAG_CHARS, "characters in one tag or comment");
                    return count;
                }
            });
        } catch (XMLStreamException broken) {
            throw refusal(broken);
        }
    }

    /** Moves into the current element's next child, or out of the element if it has no more. */
    public boolean nextChild() {
        characters.setLength(0);
        while (true) {
            switch (next()) {
                case XMLStreamConstants.START_ELEMENT -> {
                    Limits.check(++depth, Limits.NESTING, "levels of nested elements");
                    remember(xml.getLocalName());
                    for (int i = xml.getAttributeCount() - 1; i >= 0; i--) {
                        remember(xml.getAttributeLocalName(i));
                        remember(xml.getAttributePrefix(i));
                    }
                    return true;
                }
                case XMLStreamConstants.END_ELEMENT -> {
                    depth--;
                    return false;
                }
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> keepText();
                case XMLStreamConstants.PROCESSING_INSTRUCTION -> remember(xml.getPITarget());
                case XMLStreamConstants.END_DOCUMENT -> throw XmlText.cutShort();
                default -> {}
            }
        }
    }

    public String name() {
        return xml.getLocalName();
    }

    /** The current element's start tag alone. */
    public XmlElement tag() {
        String[] attributes = new String[2 * xml.getAttributeCount()];
        for (int i = 0; i < attributes.length; i += 2) {
            attributes[i] = xml.getAttributeLocalName(i / 2);
            attributes[i + 1] = xml.getAttributeValue(i / 2);
            pieceSize += 1 + attributes[i + 1].length() / 64;
        }
        return new XmlElement(
                name(), attributes, linesBefore + xml.getLocation().getLineNumber());
    }

    /** Reads the whole of the current element. */
    public XmlElement read() {
        pieceSize = 0;
        return readPiece();
    }

    /** Passes over the whole of the current element. */
    public void skip() {
        while (nextChild()) {
            skip();
        }
    }

    private XmlElement readPiece() {
        Limits.check(++pieceSize, LARGEST_PIECE, "elements in one note, direction or part list");
        XmlElement element = tag();
        while (nextChild()) {
            element.children().add(readPiece());
        }
        if (!characters.isEmpty()) {
            element.setText(characters.toString().strip());
            pieceSize += characters.length() / 64;
        }
        return element;
    }

    private void keepText() {
        char[] buffer = xml.getTextCharacters();
        int from = xml.getTextStart();
        int end = from + xml.getTextLength();
        while (from < end && buffer[from] <= ' ' && characters.isEmpty()) {
            from++;
        }
        if (from < end) {
            characters.append(buffer, from, Math.min(end - from, LONGEST_TEXT_CHARS - characters.length()));
        }
    }

    private void remember(String name) {
        if (names.add(name)) {
            Limits.check(names.size(), MOST_NAMES, "different names of elements and attributes");
        }
    }

    private int next() {
        charsInEvent = 0;
        try {
            return xml.next();
        } catch (XMLStreamException broken) {
            throw refusal(broken);
        }
    }

    private CollaException refusal(XMLStreamException broken) {
        if (text.endsAbruptly()) {
            return XmlText.cutShort();
        }
        String message = String.valueOf(broken.getMessage());
        String cause = message.substring(message.indexOf('\n') + 1).replace("Message: ", "");
        int line = broken.getLocation() == null ? 1 : broken.getLocation().getLineNumber();
        return new XmlElement("", new String[0], linesBefore + line)
                .fault(FileText.line(cause.endsWith(".") ? cause.substring(0, cause.length() - 1) : cause));
    }
}

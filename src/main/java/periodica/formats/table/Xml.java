package periodica.formats.table;

import com.fasterxml.aalto.UncheckedStreamException;
import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.ByteArrayInputStream;
import java.util.function.Supplier;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.lang3.math.NumberUtils;
import periodica.core.Budget;
import periodica.core.InvalidInputException;

/** Streams the XML of a workbook. Elements and attributes are known by their local names. */
final class Xml {
    /** Takes the element at which the reader stands, and returns whether to go on. */
    interface Visitor {
        boolean visit(XMLStreamReader xml) throws XMLStreamException;
    }

    private Xml() {}

    /** Visits the start of each element. No DTD is read, and so no entity. */
    static void walk(byte[] bytes, Supplier<InvalidInputException> damaged, Visitor visitor) {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(new ByteArrayInputStream(bytes));
            for (long count = 0; xml.hasNext(); Budget.checkpoint(count++)) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT && !visitor.visit(xml)) {
                    return;
                }
            }
        } catch (XMLStreamException | UncheckedStreamException e) {
            throw damaged.get();
        } catch (RuntimeException e) {
            // Aalto reports the forbidden prefix "xmlns" with this class itself.
            throw e.getClass() == RuntimeException.class ? damaged.get() : e;
        }
    }

    /** Reads an element to its end, and collects its text. The visitor returns false for an inner one that it has read itself. */
    static void read(XMLStreamReader xml, StringBuilder text, Visitor inner) throws XMLStreamException {
        for (int depth = 1, count = 0; depth > 0; Budget.checkpoint(count++)) {
            switch (xml.next()) {
                case XMLStreamConstants.START_ELEMENT -> depth += inner.visit(xml) ? 1 : 0;
                case XMLStreamConstants.END_ELEMENT -> depth--;
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> text.append(xml.getText());
                case XMLStreamConstants.ENTITY_REFERENCE -> throw new XMLStreamException("Entities are not read.");
                default -> {}
            }
        }
    }

    static String text(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        read(xml, text, inner -> true);
        return text.toString();
    }

    /** Returns an attribute in whatever namespace, or an empty text. */
    static String attribute(XMLStreamReader xml, String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    static boolean isSet(XMLStreamReader xml, String name) {
        String value = attribute(xml, name);
        return value.equals("1") || value.equals("true");
    }

    /** Returns an attribute that is a count or an index, or else the least value that it can have. */
    static long atLeast(long least, XMLStreamReader xml, String name) {
        String digits = attribute(xml, name);
        return digits.isEmpty() ? least : Math.max(least, (int) NumberUtils.toDouble(digits));
    }

    /** Returns the number that a text of digits spells, or else -1. */
    static int whole(String digits) {
        return digits.isEmpty() ? -1 : NumberUtils.toInt(digits, -1);
    }
}

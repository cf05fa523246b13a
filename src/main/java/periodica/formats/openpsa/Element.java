package periodica.formats.openpsa;

import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import periodica.core.Budget;
import periodica.core.Fault;
import periodica.core.Faults;
import periodica.core.InvalidInputException;
import periodica.core.Words;
import periodica.formats.Text;
import periodica.formats.Upload;
import periodica.safety.tree.Origin;

/** An XML element with its place. Labels and attribute lists are for people, and are left out. */
record Element(String tag, Map<String, String> attributes, List<Element> children, int line, Source source)
        implements Origin {
    private static final Set<String> REMARKS = Set.of("label", "attributes");
    private static final int BYTES_PER_ELEMENT = 400;

    /** The XML declaration is looked for within this many first bytes. */
    private static final int LONGEST_DECLARATION = 200;

    /** The file that XML elements come from, and the list that collects their errors. */
    record Source(Upload upload, Faults faults) {}

    /** Parses a file, with no DTD and so no entity of any kind. {@code count} tallies the elements of all files. */
    static Element parse(Source source, AtomicLong count) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", 0);
        try {
            return read(factory.createXMLStreamReader(text(source.upload())), source, count);
        } catch (XMLStreamException | MissingResourceException e) {
            int line = e instanceof XMLStreamException xml && xml.getLocation() != null
                    ? xml.getLocation().getLineNumber()
                    : 1;
            throw source.upload()
                    .invalid(Fault.inRow(
                            Math.max(1, line),
                            null,
                            "The XML is not well-formed: "
                                    + String.valueOf(e.getMessage()).replaceAll("(?s).*Message: ", "")));
        }
    }

    /** Decodes the file here, since the parser prints to the console when it meets a wrong byte. */
    private static Reader text(Upload upload) {
        String start = new String(
                upload.bytes(), 0, Math.min(LONGEST_DECLARATION, upload.bytes().length), StandardCharsets.ISO_8859_1);
        Matcher declared = Pattern.compile("^<\\?xml[^>]*encoding=[\"']((?!(?i:utf-16))[^\"']+)")
                .matcher(start);
        return Text.of(upload, declared.find() ? declared.group(1) : null).reader();
    }

    private static Element read(XMLStreamReader xml, Source source, AtomicLong count) throws XMLStreamException {
        Deque<Element> open = new ArrayDeque<>(List.of(new Element("", Map.of(), new ArrayList<>(), 1, source)));
        int inRemark = 0;
        while (xml.hasNext()) {
            int event = xml.next();
            int line = xml.getLocation().getLineNumber();
            if (event == XMLStreamConstants.DTD) {
                throw source.upload()
                        .invalid(Fault.inRow(
                                line,
                                null,
                                "A DOCTYPE is not allowed, and neither are DTDs and entities. Remove the DOCTYPE."));
            } else if (event == XMLStreamConstants.START_ELEMENT
                    && (inRemark > 0 || (open.size() > 1 && REMARKS.contains(xml.getLocalName())))) {
                inRemark++;
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                Budget.checkpoint(count.incrementAndGet());
                Budget.need(BYTES_PER_ELEMENT * count.get());
                Element element = new Element(xml.getLocalName(), attributes(xml), new ArrayList<>(0), line, source);
                open.getLast().children.add(element);
                open.addLast(element);
            } else if (event == XMLStreamConstants.END_ELEMENT && inRemark > 0) {
                inRemark--;
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                open.removeLast();
            } else if (xml.isCharacters() && inRemark == 0 && !xml.isWhiteSpace()) {
                open.getLast()
                        .fault("The text " + Words.quote(xml.getText().strip()) + " is not allowed inside <"
                                + open.getLast().tag + ">.");
            }
        }
        return open.getLast().children.get(0);
    }

    private static Map<String, String> attributes(XMLStreamReader xml) {
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(
                    xml.getAttributeLocalName(i), xml.getAttributeValue(i).strip());
        }
        return Map.copyOf(attributes);
    }

    @Override
    public void fault(String detail) {
        source.faults.add(source.upload.locate(Fault.inRow(line, null, detail)));
    }

    /** Returns a refusal at this element, for a fault that is found after the model was read. */
    InvalidInputException invalid(String detail) {
        return source.upload.invalid(Fault.inRow(line, null, detail));
    }

    void unsupported() {
        fault("The element " + Words.quote("<" + tag + ">") + " on line " + line + " is not supported here.");
    }

    /** Returns an attribute, or an empty text after reporting that it is missing. */
    String required(String name) {
        String value = attributes.getOrDefault(name, "");
        if (value.isEmpty()) {
            fault("The element <" + tag + "> needs the attribute " + Words.quote(name) + ".");
        }
        return value;
    }

    int wholeNumber(String name) {
        String value = required(name);
        if (value.matches("\\+?\\d{1,9}")) {
            return Integer.parseInt(value);
        }
        fault("The attribute " + Words.quote(name) + " must be a whole number.");
        return 0;
    }

    boolean truthValue() {
        String value = required("value");
        if (!Set.of("true", "false", "1", "0").contains(value)) {
            fault("The value must be true or false.");
        }
        return value.equals("true") || value.equals("1");
    }

    /** Returns the one child, or nothing after reporting that there is not exactly one. */
    Optional<Element> only(String kind) {
        if (children.size() != 1) {
            fault("The element <" + tag + "> " + Words.quote(attributes.getOrDefault("name", ""))
                    + " must contain exactly one " + kind + ".");
        }
        return children.size() == 1 ? Optional.of(children.get(0)) : Optional.empty();
    }
}

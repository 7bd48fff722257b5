package dev.sharpxml.limits;

import static dev.sharpxml.testing.Reads.reader;
import static dev.sharpxml.testing.Reads.refusal;
import static dev.sharpxml.testing.Reads.refusalToWrite;

import com.ctc.wstx.stax.WstxInputFactory;
import dev.sharpxml.TypeRef;
import dev.sharpxml.XDocSerializer;
import dev.sharpxml.XmlConverter;
import dev.sharpxml.XmlException;
import dev.sharpxml.XmlSerializable;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.annotation.XmlText;
import dev.sharpxml.fuzz.Everything;
import dev.sharpxml.testing.Reads;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;

/** Every sort of nesting: the root of a document of it, and how each step opens and closes. */
enum Nesting {
    MEMBERS(XmlSerializer.of(Chain.class), "Chain", "<Next>", "</Next>"),
    MISSPELT_MEMBERS(XmlSerializer.of(Chain.class), "Chain", "<next>", "</next>"),
    WRAPPED_LISTS(XmlSerializer.of(Everything.class), "Everything", "<Items><Everything>", "</Everything></Items>"),
    FLAT_LISTS(XmlSerializer.of(Tree.class), "Tree", "<Branch>", "</Branch>"),
    SETS(XmlSerializer.of(Tree.class), "Tree", "<Leaf>", "</Leaf>"),
    OPTIONALS(XmlSerializer.of(Tree.class), "Tree", "<Maybe>", "</Maybe>"),
    MAPS(XmlSerializer.of(Tree.class), "Tree", "<Named><Item><Key>a</Key><Value>", "</Value></Item></Named>"),
    CHOICES(XmlSerializer.of(Tree.class), "Tree", "a<Mixed>", "</Mixed>"),
    SUBTYPES(XmlSerializer.of(Everything.Group.class), "Group", "<Shape xsi:type='Group'>", "</Shape>"),
    OBJECTS(XmlSerializer.of(Tree.class), "Tree", "<Value xsi:type='Tree'>", "</Value>"),
    LISTS_IN_OBJECTS(
            XmlSerializerFactory.builder()
                    .include(new TypeRef<List<Object>>() {})
                    .build()
                    .serializer(new TypeRef<List<Object>>() {}),
            "ArrayOfAnyType",
            "<anyType xsi:type='ArrayOfAnyType'>",
            "</anyType>"),
    CONVERTED(
            XmlSerializerFactory.builder()
                    .converter(XmlConverter.of(
                            Chain.class, Link.class, chain -> new Link(chain.next()), link -> new Chain(link.next())))
                    .build()
                    .serializer(Link.class),
            "Link",
            "<Next>",
            "</Next>"),
    DOM(XmlSerializer.of(Everything.Open.class), "Open", "<a>", "</a>"),
    XML_SERIALIZABLES(XmlSerializer.of(Doll.class), "Doll", "<Doll>", "</Doll>"),
    CONVENTIONAL_MEMBERS(XDocSerializer.create().serializer(Chain.class), "Chain", "<next>", "</next>"),
    CONVENTIONAL_MAPS(XDocSerializer.create().serializer(Object.class), "a", "<b>", "</b>"),
    CONVENTIONAL_LISTS(XDocSerializer.create().serializer(Object.class), "a", "<Items><Item>", "</Item></Items>");

    public static final class Tree {
        @XmlElement("Branch")
        public List<Tree> branches;

        @XmlElement("Leaf")
        public Set<Tree> leaves;

        @XmlText(type = String.class)
        @XmlElement(value = "Mixed", type = Tree.class)
        public List<Object> parts;

        public Object value;
        public Optional<Tree> maybe;
        public Map<String, Tree> named;
    }

    public record Chain(Chain next) {}

    public record Link(Chain next) {}

    /** Reads and writes the doll inside it. */
    public static final class Doll implements XmlSerializable {
        private Doll inner;

        @Override
        public void readXml(XMLStreamReader in) throws XMLStreamException {
            if (in.nextTag() == XMLStreamConstants.START_ELEMENT) {
                inner = new Doll();
                inner.readXml(in);
                in.nextTag();
            }
        }

        @Override
        public void writeXml(XMLStreamWriter out) throws XMLStreamException {
            if (inner != null) {
                out.writeStartElement("Doll");
                inner.writeXml(out);
                out.writeEndElement();
            }
        }
    }

    private static final int DEPTH = 500;

    private final XmlSerializer<?> serializer;
    private final String root;
    private final String open;
    private final String close;

    Nesting(XmlSerializer<?> serializer, String root, String open, String close) {
        this.serializer = serializer;
        this.root = root;
        this.open = open;
        this.close = close;
    }

    /** Prints what becomes of each sort on a small stack. */
    public static void main(String[] arguments) {
        new Thread(
                        null,
                        () -> Stream.of(values())
                                .forEach(sort -> System.out.println(sort + " " + sort.outcome(sort.serializer))),
                        "small",
                        512 * 1024)
                .start();
    }

    /** How deep the deepest document is once read and written, and what stops reading and writing one more step. */
    private <T> String outcome(XmlSerializer<T> typed) {
        int levels = close.split("</").length - 1;
        int steps = (DEPTH - 1) / levels;
        try {
            T value = typed.fromXml(document(steps));
            typed.serialize(
                    value,
                    DocumentBuilderFactory.newDefaultNSInstance()
                            .newDocumentBuilder()
                            .newDocument());
            int lost = Math.max(0, 1 + steps * levels - depthOf(typed.toXml(value)));
            T deeper =
                    reader(typed, settings -> settings.maxDepth(DEPTH + levels)).fromXml(document(steps + 1));
            return "lost " + lost + "; " + refusal(typed, document(steps + 1)).reason() + "; "
                    + refusalToWrite(() -> typed.toXml(deeper)).getMessage().replaceFirst(".*: ", "");
        } catch (XmlException | ParserConfigurationException | XMLStreamException | AssertionError e) {
            return e.toString().replace('\n', ' ');
        }
    }

    private String document(int steps) {
        return "<" + root + " " + Reads.XSI + ">" + open.repeat(steps) + close.repeat(steps) + "</" + root + ">";
    }

    private static int depthOf(String xml) throws XMLStreamException {
        XMLStreamReader in = new WstxInputFactory().createXMLStreamReader(new StringReader(xml));
        int deepest = 0;
        for (int depth = 0; in.hasNext(); in.next()) {
            depth += in.isStartElement() ? 1 : in.isEndElement() ? -1 : 0;
            deepest = Math.max(deepest, depth);
        }
        return deepest;
    }
}

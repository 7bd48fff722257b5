package dev.sharpxml.internal.introspect;

import dev.sharpxml.XmlSerializable;
import dev.sharpxml.XmlSerializerNamespaces;
import dev.sharpxml.annotation.XmlAnyAttribute;
import dev.sharpxml.annotation.XmlAnyElement;
import dev.sharpxml.annotation.XmlArray;
import dev.sharpxml.annotation.XmlArrayItem;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlChoiceIdentifier;
import dev.sharpxml.annotation.XmlDefaultValue;
import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.annotation.XmlNamespaceDeclarations;
import dev.sharpxml.annotation.XmlSchemaForm;
import dev.sharpxml.annotation.XmlText;
import dev.sharpxml.internal.access.Container;
import dev.sharpxml.internal.model.AnyAttributeMember;
import dev.sharpxml.internal.model.AttributeMember;
import dev.sharpxml.internal.model.Content;
import dev.sharpxml.internal.model.ContentMember;
import dev.sharpxml.internal.model.ConvertedMapping;
import dev.sharpxml.internal.model.DefaultValue;
import dev.sharpxml.internal.model.DomMapping;
import dev.sharpxml.internal.model.ElementMapping;
import dev.sharpxml.internal.model.ListMapping;
import dev.sharpxml.internal.model.MemberMapping;
import dev.sharpxml.internal.model.NamespacesMember;
import dev.sharpxml.internal.model.SelfMapping;
import dev.sharpxml.internal.model.SimpleMapping;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.model.Wildcard;
import dev.sharpxml.internal.model.WordsMapping;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.support.NameEscapes;
import dev.sharpxml.internal.support.Types;
import dev.sharpxml.internal.support.Uris;
import dev.sharpxml.internal.support.ValueException;
import java.lang.annotation.Repeatable;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Maps one member, by its marks. */
final class MemberMapper {

    /** The marks that may stand together. A member keeps to one group. */
    private static final List<Set<Class<?>>> GROUPS = List.of(
            Set.of(XmlAttribute.class),
            Set.of(XmlAnyAttribute.class),
            Set.of(XmlNamespaceDeclarations.class),
            Set.of(XmlArray.class, XmlArrayItem.class),
            Set.of(XmlElement.class, XmlText.class, XmlAnyElement.class, XmlChoiceIdentifier.class));

    private final TypeMapper mapper;
    private final Property property;
    private final SiblingProperties siblings;
    private final Marks marks;
    private final Type type;
    private final String site;
    private final String name;
    private final TypeUsage usage;
    private @Nullable DefaultValue defaultValue;

    MemberMapper(TypeMapper mapper, Property property, String namespace, SiblingProperties siblings) {
        this.mapper = mapper;
        this.property = property;
        this.siblings = siblings;
        this.marks = property.marks();
        this.type = property.valueType();
        this.site = property.label();
        this.name = property.xmlName(mapper.rules.naming(property.owner()));
        this.usage =
                TypeUsage.of(site, namespace, marks, MemberConverters.of(property, mapper.problems, mapper.accessors));
    }

    MemberMapping map() {
        checkMarks();
        MemberMapping.Source source = mapper.accessors.source(property);
        MemberMapping member = map(source);
        return property.declared().replacesHelper() ? HelperValues.skippedIn(member, source) : member;
    }

    private MemberMapping map(MemberMapping.Source source) {
        if (marks.has(XmlAttribute.class)) {
            return attribute(source);
        }
        if (marks.has(XmlAnyAttribute.class)) {
            boolean fits = new Containers.ItemTypes(QName.class, String.class).equals(Containers.itemTypes(type));
            require(fits, "@XmlAnyAttribute needs a Map<QName, String>.");
            return new AnyAttributeMember(
                    source, fits ? mapper.lists.container(type, usage) : new Container(Object.class, null));
        }
        if (marks.has(XmlNamespaceDeclarations.class)) {
            require(
                    type == XmlSerializerNamespaces.class,
                    "@XmlNamespaceDeclarations needs an XmlSerializerNamespaces.");
            return new NamespacesMember(source);
        }
        boolean direct = marks.has(XmlElement.class) || marks.has(XmlText.class) || marks.has(XmlAnyElement.class);
        require(
                direct || !marks.has(XmlChoiceIdentifier.class),
                "@XmlChoiceIdentifier needs @XmlElements to choose among.");
        return direct ? content(source) : element(source);
    }

    /** What a record's component gets if the document lacks it. Known once {@link #map} has run. */
    @Nullable
    DefaultValue defaultValue() {
        return defaultValue;
    }

    private void checkMarks() {
        Mark first = null;
        Mark previous = null;
        for (Mark mark : marks.list()) {
            boolean repeated = previous != null && previous.kind() == mark.kind();
            if (repeated && !mark.kind().isAnnotationPresent(Repeatable.class)) {
                mapper.problems.add(site, mark.label() + " is given twice. Keep one.");
            }
            previous = mark;
            if (groupOf(mark) >= 0) {
                first = first == null ? mark : first;
                if (groupOf(first) != groupOf(mark)) {
                    mapper.problems.add(
                            site, first.label() + " and " + mark.label() + " exclude each other. Keep one.");
                }
            }
        }
    }

    private static int groupOf(Mark mark) {
        for (int i = 0; i < GROUPS.size(); i++) {
            if (GROUPS.get(i).contains(mark.kind())) {
                return i;
            }
        }
        return -1;
    }

    private MemberMapping attribute(MemberMapping.Source source) {
        Mark mark = marks.orDefault(XmlAttribute.class);
        Containers.ItemTypes itemTypes = mapper.listShape(type, usage.unmarked(""));
        boolean list = itemTypes != null && itemTypes.key() == null;
        Type held = itemTypes != null && list ? itemTypes.item() : type;
        TypeMapping mapping = mapper.map(held, usage.unmarked(mark.dataType()));
        if (!(mapping.written() instanceof SimpleMapping simple)) {
            require(
                    false,
                    "@XmlAttribute cannot hold the complex type " + mapper.problems.nameOf(held)
                            + ". Use @XmlElement.");
        } else if (list) {
            require(
                    ListMapper.isWord(simple),
                    "the items of an attribute cannot have spaces in them. Use @XmlElement.");
        }
        Container container = list ? mapper.lists.container(type, usage) : null;
        return new AttributeMember(source, attributeName(mark), mapping, container, defaultOf(list ? null : mapping));
    }

    private XmlName attributeName(Mark mark) {
        String given = mark.name(name);
        if (given.startsWith("xml:")) {
            return XmlName.of(Uris.XML, NameEscapes.encode(given.substring("xml:".length())));
        }
        require(
                !given.equals("xmlns") && !given.startsWith("xmlns:"),
                "xmlns is no attribute. Use @XmlNamespaceDeclarations.");
        require(
                given.indexOf(':') < 0 || given.startsWith("xmlns:"),
                "an attribute's name has no prefix. Give it a namespace.");
        mapper.elements.checkForm(mark, usage.namespace(), site);
        String namespace = mark.namespace(usage.namespace());
        boolean qualified = mark.form() == XmlSchemaForm.QUALIFIED || !namespace.equals(usage.namespace());
        return XmlName.of(qualified ? namespace : "", NameEscapes.encode(given));
    }

    /** One element, which wraps the items if the member is a list. */
    private MemberMapping element(MemberMapping.Source source) {
        ElementMapping element = mapper.elements.map(
                marks.orDefault(XmlArray.class), name, new Containers.ItemTypes(null, type), usage, false);
        boolean wantsList = marks.has(XmlArray.class) || marks.has(XmlArrayItem.class);
        require(
                !wantsList || element.type().written() instanceof ListMapping,
                "@XmlArray and @XmlArrayItem need an array, a collection or a map. Use @XmlElement.");
        return new ContentMember(source, new Content(withDefault(element)), null, null);
    }

    /** Elements, wildcards and text that stand directly in the class's element, once or for each item. */
    private MemberMapping content(MemberMapping.Source source) {
        List<Mark> elementMarks = marks.all(XmlElement.class);
        Containers.ItemTypes list = holdsWholeLists(elementMarks) ? null : mapper.listShape(type, usage);
        Containers.ItemTypes itemTypes = list != null ? list : new Containers.ItemTypes(null, type);
        List<ElementMapping> elements = new ArrayList<>();
        for (Mark mark : elementMarks) {
            String fallback = elementMarks.size() == 1 ? name : null;
            elements.add(mapper.elements.map(mark, fallback, itemTypes, usage, false));
        }
        if (list == null && elements.size() == 1) {
            elements.set(0, withDefault(elements.get(0)));
        }
        mapper.elements.checkAlternatives(elements, site, marks.has(XmlChoiceIdentifier.class));
        List<Wildcard> wildcards = wildcards(itemTypes);
        ContentMember.Choice choice = new ChoiceMapper(mapper, siblings, usage).map(list != null, elements, wildcards);
        boolean keepsSpace = marks.orDefault(XmlText.class).keepsSpace();
        require(!keepsSpace || list != null, "keepSpace needs a list, which can hold the text between elements.");
        Content content = new Content(
                ListMapper.itemClass(itemTypes), elements, wildcards, text(itemTypes, list != null), keepsSpace);
        return new ContentMember(source, content, list == null ? null : mapper.lists.container(type, usage), choice);
    }

    /** {@code @XmlElement(type = String[].class)} on a {@code String[]} is one element for the whole array. */
    private boolean holdsWholeLists(List<Mark> elementMarks) {
        Class<?> given = elementMarks.isEmpty() ? null : elementMarks.get(0).type();
        Containers.ItemTypes itemTypes = Containers.itemTypes(type);
        return given != null
                && itemTypes != null
                && Types.raw(type).isAssignableFrom(given)
                && !Types.raw(itemTypes.item()).isAssignableFrom(given);
    }

    private List<Wildcard> wildcards(Containers.ItemTypes itemTypes) {
        Class<?> held = ListMapper.itemClass(itemTypes);
        List<Wildcard> wildcards = new ArrayList<>();
        for (Mark mark : marks.all(XmlAnyElement.class)) {
            ConvertedMapping holder = holder(itemTypes, mark);
            SelfMapping self = XmlSerializable.class.isAssignableFrom(held)
                            && mapper.map(itemTypes.item(), usage) instanceof SelfMapping mapping
                            && mapping.isOwnElement()
                    ? mapping
                    : null;
            require(
                    self != null || mark.type() != null || held.isAssignableFrom(Element.class),
                    XmlSerializable.class.isAssignableFrom(held)
                            ? "@XmlAnyElement needs a type that writes its own element. Add @XmlSchemaProvider(any = true) to it."
                            : "@XmlAnyElement needs a DOM Element, or an array or list of them.");
            String given = mark.name("");
            require(!given.isEmpty() || mark.namespace() == null, "@XmlAnyElement with a namespace needs a name too.");
            XmlName only =
                    given.isEmpty() ? null : XmlName.of(mark.namespace(usage.namespace()), NameEscapes.encode(given));
            wildcards.add(new Wildcard(only, null, self, holder));
            require(
                    mark.type() == marks.orDefault(XmlAnyElement.class).type(),
                    "its @XmlAnyElements have different types. Give all the same.");
        }
        return wildcards;
    }

    /** The transparent record that the wildcard names for its elements. */
    private @Nullable ConvertedMapping holder(Containers.ItemTypes itemTypes, Mark wildcard) {
        if (wildcard.type() == null) {
            return null;
        }
        if (mapper.map(mapper.elements.narrowed(itemTypes.item(), wildcard, site), usage)
                        instanceof ConvertedMapping holder
                && holder.transparent() != null
                && holder.target().javaClass() == Element.class) {
            return holder;
        }
        require(false, "the type of @XmlAnyElement must be an @XmlTransparent record of a DOM Element.");
        return null;
    }

    private @Nullable TypeMapping text(Containers.ItemTypes itemTypes, boolean list) {
        Mark mark = marks.first(XmlText.class);
        if (mark == null) {
            return null;
        }
        Type held = mapper.elements.narrowed(itemTypes.item(), mark, site);
        TypeMapping text = mapper.map(held == Object.class ? String.class : held, usage.within(mark));
        if (!(text instanceof DomMapping node && node.takesText())) {
            require(
                    (text.written() instanceof SimpleMapping || text.written() instanceof WordsMapping)
                            && itemTypes.key() == null,
                    "@XmlText cannot hold the complex type " + mapper.problems.nameOf(held) + ". Use @XmlElement.");
            require(!list || text.written().javaClass() == String.class, "@XmlText on a list needs String items.");
        }
        return text;
    }

    private ElementMapping withDefault(ElementMapping element) {
        DefaultValue value = defaultOf(element.type());
        require(
                value == null || element.defaultValue() == null,
                "@XmlDefaultValue and whenEmpty exclude each other. Keep one.");
        // .NET writes a Nullable even when it has its default.
        return value == null || (element.nullable() && element.type().isValueType())
                ? element
                : new ElementMapping(element.name(), element.type(), element.nullable(), value, null);
    }

    private @Nullable DefaultValue defaultOf(@Nullable TypeMapping mapping) {
        Mark mark = marks.first(XmlDefaultValue.class);
        if (mark == null) {
            return null;
        }
        try {
            String text = mark.name("");
            Object value = DefaultValues.parse(mapping, text);
            require(
                    !(mapping != null && mapping.written() instanceof WordsMapping),
                    "@XmlDefaultValue does not fit a list. Use whenEmpty.");
            defaultValue = value == null ? null : new DefaultValue(text, value);
        } catch (ValueException e) {
            require(false, "@XmlDefaultValue does not fit: " + e.reason() + ".");
        }
        return defaultValue;
    }

    private void require(boolean holds, String problem) {
        if (!holds) {
            mapper.problems.add(site, problem);
        }
    }
}

package dev.sharpxml.internal.read.values;

import dev.sharpxml.internal.dotnet.Behavior;
import dev.sharpxml.internal.model.AnyMapping;
import dev.sharpxml.internal.model.ConvertedMapping;
import dev.sharpxml.internal.model.DefaultValue;
import dev.sharpxml.internal.model.DomMapping;
import dev.sharpxml.internal.model.ElementMapping;
import dev.sharpxml.internal.model.KeptAttributes;
import dev.sharpxml.internal.model.KeyedMapping;
import dev.sharpxml.internal.model.ListMapping;
import dev.sharpxml.internal.model.ObjectMapping;
import dev.sharpxml.internal.model.RuntimeMapping;
import dev.sharpxml.internal.model.SelfMapping;
import dev.sharpxml.internal.model.SimpleMapping;
import dev.sharpxml.internal.model.TaggedListMapping;
import dev.sharpxml.internal.model.TreeMapping;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.model.WordsMapping;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.read.events.Cursor;
import dev.sharpxml.internal.read.scanner.TextScanner;
import dev.sharpxml.internal.scalar.PrimitiveScalar;
import dev.sharpxml.internal.scalar.Scalar;
import dev.sharpxml.internal.scalar.Scalars;
import dev.sharpxml.internal.scalar.Text;
import dev.sharpxml.internal.support.Quotes;
import dev.sharpxml.internal.support.ValueException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Reads one document's values. Each method starts on an element's start tag, and returns on its end tag.
 *
 * <p>The methods that recurse are few and small, and leave the work to ones that return. A compiled frame grows with its
 * method, and 500 levels must fit on a 512 KB stack.
 */
final class ValueReader {

    private static final Scalar BOOLEAN = Objects.requireNonNull(Scalars.of(boolean.class));

    final Cursor cursor;
    final TextReader texts;
    final UnknownNodes unknownNodes;
    final ListReader lists;
    final ObjectReader objects;
    final LookaheadReader lookahead;

    private final boolean strict;
    private @Nullable DomReader dom;

    ValueReader(Cursor cursor, Set<String> warned) {
        this.cursor = cursor;
        this.strict = cursor.settings.strict();
        this.texts = new TextReader(cursor);
        this.unknownNodes = new UnknownNodes(cursor, warned);
        this.lists = new ListReader(this);
        this.objects = new ObjectReader(this);
        this.lookahead = new LookaheadReader(this);
    }

    DomReader dom() {
        if (dom == null) {
            dom = new DomReader(cursor);
        }
        return dom;
    }

    @Nullable
    Object element(ElementMapping element) {
        DefaultValue defaultValue = element.defaultValue();
        if (defaultValue == null || isNil()) {
            return read(element.type(), element.nullable());
        }
        if (!defaultValue.omitted()) {
            return parse(element.type(), simpleContent(element.type(), defaultValue.text()));
        }
        Text text = simpleContent(element.type(), "");
        boolean emptyIsAValue = element.type().written() instanceof SimpleMapping simple
                && simple.scalar().allowsEmpty();
        return text.isEmpty() && !emptyIsAValue ? defaultValue.fresh() : parse(element.type(), text);
    }

    @Nullable
    Object root(ElementMapping root) {
        TypeMapping type = root.type();
        if (type instanceof DomMapping node && node.isOwnElement()) {
            return node.javaClass() == Document.class ? new DomReader(cursor).document() : dom().element();
        } else if (type instanceof SelfMapping self && self.isOwnElement()) {
            return SelfReader.read(self, cursor);
        } else if (type instanceof ConvertedMapping holder && holder.transparent() != null) {
            return holder.fromXml(root(new ElementMapping(root.name(), holder.target(), root.nullable())));
        } else if (type instanceof ObjectMapping record && SimpleRootReader.isNeeded(record, this)) {
            return SimpleRootReader.read(record, this);
        }
        return read(type, root.nullable());
    }

    @Nullable
    Object read(TypeMapping declared) {
        return read(declared, true);
    }

    @Nullable
    Object read(TypeMapping declared, boolean nullable) {
        if (isNil() && isNull(declared, nullable)) {
            return nil(declared);
        }
        TypeMapping type =
                declared instanceof RuntimeMapping runtime ? runtime.declared().get() : declared;
        if (type instanceof AnyMapping any) {
            type = XsiTypes.named(any, this);
        }
        if (type instanceof SimpleMapping simple) {
            return simple(simple);
        } else if (type instanceof ObjectMapping object) {
            ObjectMapping actual = cursor.attributes.count() == 0 ? object : XsiTypes.subtype(object, this);
            return objects.readContent(actual, objects.start(actual, actual.equals(object), null));
        } else if (type instanceof ListMapping list) {
            return lists.read(list, list.container(), null);
        } else if (type instanceof ConvertedMapping converted) {
            return converted.fromXml(read(converted.target(), nullable));
        }
        return other(type);
    }

    private @Nullable Object simple(SimpleMapping type) {
        return type.scalar() == Scalars.STRING && cursor.attributes.count() == 0
                ? texts.string()
                : parse(type, simpleContent(type, ""));
    }

    /** A class that maps {@code xsi:nil} gets an instance for a nil element whose other attributes null would lose. */
    private boolean isNull(TypeMapping type, boolean nullable) {
        boolean instance = cursor.attributes.count() > 1
                && !cursor.has(Behavior.NIL_ONLY_IF_NULLABLE)
                && type.written() instanceof ObjectMapping object
                && object.mapsNil();
        return !instance && (nullable || !ignoresNil(type));
    }

    /** A list's reader looks for nil itself, in .NET, whether it is nullable or not. */
    private boolean ignoresNil(TypeMapping type) {
        return cursor.has(Behavior.NIL_ONLY_IF_NULLABLE) && !(type.written() instanceof ListMapping);
    }

    private @Nullable Object other(TypeMapping type) {
        if (type instanceof AnyMapping) {
            return dom().untyped();
        } else if (type instanceof RuntimeMapping) {
            return read(type);
        } else if (type instanceof WordsMapping) {
            return parse(type, simpleContent(type, ""));
        } else if (type instanceof TaggedListMapping list) {
            return lists.read(list, list.container(), null);
        } else if (type instanceof KeyedMapping keyed) {
            return new ConventionReader(this).keyed(keyed);
        } else if (type instanceof TreeMapping tree) {
            return new ConventionReader(this).tree(tree);
        } else if (type instanceof SelfMapping self) {
            return self.isOwnElement()
                    ? firstChild(() -> SelfReader.read(self, cursor))
                    : SelfReader.read(self, cursor);
        }
        return node((DomMapping) type);
    }

    /** The value of the leaf that the lookahead has just passed. */
    @Nullable
    Object leaf(SimpleMapping type, TextScanner text) {
        return type.scalar() == Scalars.STRING
                ? texts.unlessDropped(text.string(), cursor.depth())
                : parse(type, texts.leafValue(text));
    }

    /** Reads a primitive without boxing it. */
    long bits(ElementMapping element, PrimitiveScalar scalar) {
        if (isNil() && !ignoresNil(element.type())) {
            throw notNullable(element.type());
        }
        return scalar.readBits(simpleContent(element.type(), ""));
    }

    /** Reads an element that holds only text, up to its end tag. */
    private Text simpleContent(TypeMapping type, String whenEmpty) {
        KeptAttributes kept = surplusAttributes();
        Text text = texts.value();
        if (text.isEmpty()) {
            text.set(whenEmpty);
        }
        if (kept != null) {
            AttributeKeeper.keepText(kept, type, text, cursor);
        }
        return text;
    }

    /** Deals with the attributes of an element that has no member for any. Returns them if a class keeps them. */
    @Nullable
    KeptAttributes surplusAttributes() {
        if (cursor.attributes.count() == 0) {
            return null;
        }
        KeptAttributes kept = AttributeKeeper.ofValue(this);
        if (kept == null) {
            unknownNodes.attributes();
        }
        return kept;
    }

    /** The value of an attribute, of text, or of an element with only that. */
    @Nullable
    Object parse(TypeMapping type, Text text) {
        if (type instanceof SimpleMapping simple) {
            return simple.scalar().read(text, !strict && !simple.javaClass().isPrimitive());
        } else if (type instanceof ConvertedMapping converted) {
            return converted.fromXml(parse(converted.target(), text));
        } else if (type instanceof RuntimeMapping runtime) {
            return parse(runtime.declared().get(), text);
        } else if (type instanceof TreeMapping) {
            return text.toString();
        } else if (type instanceof DomMapping) {
            return dom().text(text.toString(), type.javaClass());
        } else if (type instanceof WordsMapping list) {
            return list.container().build(words(list.item(), text), null);
        }
        throw new ValueException("expected elements, found the text " + Quotes.quote(text));
    }

    /** The items of a list that spaces separate. Each counts as an element against the limits. */
    List<@Nullable Object> words(TypeMapping item, Text text) {
        List<@Nullable Object> items = new ArrayList<>();
        text.forEachWord(word -> {
            cursor.limits.element(cursor.depth());
            items.add(parse(item, cursor.text.set(word)));
        });
        return items;
    }

    boolean isNil() {
        return cursor.attributes.count() > 0 && isTrue(XmlName.NIL);
    }

    boolean isTrue(XmlName attribute) {
        int index = cursor.attributes.find(attribute);
        if (index < 0) {
            return false;
        }
        cursor.locator.focus(index);
        Object value = BOOLEAN.read(attributeText(index), false);
        cursor.locator.focus(-1);
        return Boolean.TRUE.equals(value);
    }

    Text attributeText(int index) {
        return cursor.attributes.value(index, cursor.text);
    }

    @Nullable
    Object nil(TypeMapping type) {
        if (type instanceof ConvertedMapping holder && holder.transparent() != null) {
            return holder.fromXml(nil(holder.target()));
        } else if (type.javaClass().isPrimitive()) {
            throw notNullable(type);
        }
        skipNil();
        if (type instanceof ListMapping list
                && cursor.has(Behavior.LISTS_ARE_ADDED_TO)
                && Iterable.class.isAssignableFrom(list.javaClass())) {
            return list.container().build(new ArrayList<>(), null);
        }
        return type instanceof ConvertedMapping converted ? converted.fromXml(null) : null;
    }

    /** Passes an element that has no value. */
    void skipNil() {
        KeptAttributes kept = cursor.attributes.count() > 1 ? AttributeKeeper.ofValue(this) : null;
        if (kept != null) {
            kept.markNil();
        }
        skipNilContent();
    }

    void skipNilContent() {
        int depth = cursor.depth();
        boolean child = texts.nextChild(false);
        if ((child || !cursor.text.isEmpty()) && (strict || !cursor.has(Behavior.NIL_ONLY_IF_NULLABLE))) {
            throw new ValueException("the element is nil, but is not empty");
        }
        for (; child; child = texts.nextChild(false)) {
            unknownNodes.text(depth);
            unknownNodes.element();
        }
        unknownNodes.text(depth);
    }

    private static ValueException notNullable(TypeMapping type) {
        return new ValueException(
                "expected a value of the type " + type.typeName().local() + ", found xsi:nil");
    }

    private @Nullable Object node(DomMapping type) {
        if (type.javaClass() == Element.class) {
            return firstChild(dom()::element);
        }
        unknownNodes.attributes();
        if (type.javaClass() == Document.class) {
            return new DomReader(cursor).contentAsDocument(unknownNodes);
        }
        return type.javaClass() == Node.class ? dom().contentAsNode() : dom().text(texts.string(), type.javaClass());
    }

    /** Reads the one element inside this one. */
    private @Nullable Object firstChild(Supplier<Object> reader) {
        unknownNodes.attributes();
        int depth = cursor.depth();
        Object found = null;
        while (texts.nextChild(false)) {
            unknownNodes.text(depth);
            if (found == null) {
                found = reader.get();
            } else {
                unknownNodes.element();
            }
        }
        unknownNodes.text(depth);
        return found;
    }
}

package dev.sharpxml.internal.introspect;

import dev.sharpxml.XmlConverter;
import dev.sharpxml.XmlMappingException;
import dev.sharpxml.XmlSerializable;
import dev.sharpxml.annotation.XmlArray;
import dev.sharpxml.annotation.XmlArrayItem;
import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.internal.access.Container;
import dev.sharpxml.internal.access.Creator;
import dev.sharpxml.internal.access.Optionals;
import dev.sharpxml.internal.access.Proxies;
import dev.sharpxml.internal.members.ClassAccount;
import dev.sharpxml.internal.members.JavaProperty;
import dev.sharpxml.internal.model.ConvertedMapping;
import dev.sharpxml.internal.model.DomMapping;
import dev.sharpxml.internal.model.ElementMapping;
import dev.sharpxml.internal.model.KeyedMapping;
import dev.sharpxml.internal.model.RootMapping;
import dev.sharpxml.internal.model.RuntimeMapping;
import dev.sharpxml.internal.model.SelfMapping;
import dev.sharpxml.internal.model.SimpleMapping;
import dev.sharpxml.internal.model.TaggedListMapping;
import dev.sharpxml.internal.model.TreeMapping;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.scalar.Scalar;
import dev.sharpxml.internal.scalar.Scalars;
import dev.sharpxml.internal.support.NameEscapes;
import dev.sharpxml.internal.support.Types;
import dev.sharpxml.internal.support.ValueException;
import dev.sharpxml.internal.support.XmlNames;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Builds the model by convention. Values decide their own mappings, so each type is mapped when it is first met. */
final class Conventions {

    private static final XmlName ITEM = XmlName.of("", "Item");

    /** Tags can come from map keys, so only so many are remembered. */
    private static final int MAX_REMEMBERED_TAGS = 1_000;

    private final Rules rules;
    private final Locale locale;
    private final Map<Type, TypeMapping> mapped = new ConcurrentHashMap<>();
    private final Map<String, XmlName> itemTags = new ConcurrentHashMap<>();
    private final TypeMapping anything = new RuntimeMapping(Object.class, () -> concrete(Object.class), this::byValue);
    private final TypeMapping proxied = new ConvertedMapping(
            Object.class, XmlConverter.of(Object.class, Object.class, Proxies::target, target -> target), anything);
    private final Container unbuilt = new Container(Object.class, null);
    private final TypeMapping anyList = new TaggedListMapping(unbuilt, anything, this::itemTag);
    private final TypeMapping anyKeyed = new KeyedMapping(unbuilt, anything);
    private final TypeMapping anyEntries = entries(unbuilt, anything, anything);

    Conventions(Rules rules, Locale locale) {
        this.rules = rules;
        this.locale = locale;
    }

    RootMapping root(Type type, Marks marks) {
        String tag = marks.orDefault(XmlRoot.class)
                .name(marks.orDefault(XmlArray.class).name(""));
        String itemTag = marks.orDefault(XmlArrayItem.class).name("");
        TypeMapping mapping = declared(type, null);
        XmlName fixed = XmlName.of("", tag.isEmpty() ? RootTags.of(type) : NameEscapes.encode(tag));
        Function<Object, ElementMapping> byValue = value -> {
            Type shown = RootTags.typeOf(type, value);
            Containers.ItemTypes itemTypes = RootTags.listShape(shown);
            XmlName name = tag.isEmpty() ? XmlName.checked("", RootTags.of(shown)) : fixed;
            if (itemTypes == null || rules.converter(type) != null || (!tag.isEmpty() && itemTag.isEmpty())) {
                return new ElementMapping(name, mapping, false);
            }
            XmlName item = XmlName.checked(
                    "", itemTag.isEmpty() ? RootTags.ofItem(itemTypes.item()) : NameEscapes.encode(itemTag));
            return new ElementMapping(name, new TaggedListMapping(unbuilt, anything, any -> item), false);
        };
        return new RootMapping(new ElementMapping(fixed, mapping, false), byValue, true, true);
    }

    /** The mapping of a member or an item. {@code named} is the converter that its member names. */
    TypeMapping declared(Type type, @Nullable XmlConverter<?, ?> named) {
        Class<?> raw = Types.raw(type);
        XmlConverter<?, ?> converter = named != null && Rules.converts(named, type) ? named : rules.converter(type);
        if (converter != null) {
            return converted(raw, converter);
        }
        Type content = Optionals.content(type);
        if (content != null) {
            return new ConvertedMapping(raw, null, declared(content, named));
        }
        Containers.ItemTypes itemTypes = Containers.itemTypes(type);
        if (named != null && itemTypes != null) {
            return container(containerOf(type), itemTypes, named);
        }
        Scalar scalar = Scalars.of(raw);
        return scalar != null ? simple(raw, scalar) : new RuntimeMapping(raw, () -> concrete(type), this::byValue);
    }

    private TypeMapping converted(Class<?> raw, XmlConverter<?, ?> converter) {
        Type xmlType = Types.canonical(converter.xmlType());
        Scalar scalar = Scalars.of(Types.raw(xmlType));
        TypeMapping target = scalar != null ? simple(Types.raw(xmlType), scalar) : declared(xmlType, null);
        return new ConvertedMapping(raw, Rules.erased(converter), target);
    }

    private TypeMapping simple(Class<?> raw, Scalar scalar) {
        return new SimpleMapping(raw, Scalars.conventional(scalar, locale));
    }

    private TypeMapping byValue(Object value) {
        if (Proxies.delegates(value.getClass())) {
            return proxied;
        }
        Class<?> type = Proxies.withoutGenerated(Types.classOf(value));
        Class<?> convertible = rules.nearestConverted(type);
        if (convertible != null) {
            return converted(convertible, Objects.requireNonNull(rules.converter(convertible)));
        }
        if (Optionals.content(type) != null) {
            return new ConvertedMapping(type, null, anything);
        }
        if (value instanceof XmlSerializable || value instanceof byte[]) {
            return concrete(type);
        }
        if (value instanceof Map<?, ?> map) {
            return map.keySet().stream().allMatch(String.class::isInstance) ? anyKeyed : anyEntries;
        }
        boolean list = type.isArray()
                || value instanceof Collection<?>
                || value instanceof Stream<?>
                || value instanceof Iterator<?>;
        return list ? anyList : concrete(type);
    }

    private TypeMapping concrete(Type type) {
        TypeMapping mapping = mapped.get(type);
        if (mapping == null) {
            try {
                mapping = build(type);
            } catch (XmlMappingException e) {
                throw new ValueException(String.join(" ", e.problems()), e);
            }
            mapped.putIfAbsent(type, mapping);
        }
        return mapping;
    }

    private TypeMapping build(Type type) {
        Class<?> raw = Types.raw(type);
        Scalar scalar = Scalars.ofValue(raw);
        if (scalar != null) {
            return simple(raw, scalar);
        }
        if (raw == Object.class) {
            return new TreeMapping(tag -> itemTag(tag).local());
        }
        return ModelBuilder.run(rules, attempt -> build(type, attempt));
    }

    private TypeMapping build(Type type, MappingAttempt attempt) {
        Class<?> raw = Types.raw(type);
        AccessorFactory accessors = new AccessorFactory(attempt.problems);
        Containers.ItemTypes itemTypes =
                attempt.isList(type) ? Containers.ofIterable(type) : Containers.itemTypes(type);
        Creator self = XmlSerializable.class.isAssignableFrom(raw) ? accessors.creator(raw) : null;
        TypeMapping mapping;
        if (self != null) {
            mapping = new SelfMapping(raw, XmlName.ANY_TYPE, self);
        } else if (itemTypes != null && Containers.itemTypes(type) == null) {
            checkInferred(itemTypes.item(), attempt.problems.nameOf(type), attempt);
            mapping = new TaggedListMapping(
                    containerOf(type), declared(itemTypes.item(), null), this::itemTag, computedTags(type, attempt));
        } else if (itemTypes != null) {
            mapping = container(containerOf(type), itemTypes, null);
        } else if (raw.isEnum()) {
            mapping = new SimpleMapping(
                    raw, Enums.scalar(raw, new QName(raw.getSimpleName()), rules.overrides(), attempt.problems));
        } else if (Element.class.isAssignableFrom(raw)) {
            mapping = new DomMapping(Element.class, XmlName.ANY_TYPE);
        } else if (Types.isPlatform(raw)) {
            throw new ValueException(
                    "the JDK type " + raw.getSimpleName() + " has no mapping. Register an XmlConverter for it");
        } else {
            mapping = new ConventionMembers(this, rules, attempt).map(type);
        }
        if (self != null || itemTypes != null || raw.isEnum()) {
            boolean list = self == null && itemTypes != null;
            AnnotationChecks.checkWhole(type, list ? ClassAccount.Mode.LIST : ClassAccount.Mode.WHOLE, attempt);
        }
        attempt.problems.throwIfAny(type);
        return mapping;
    }

    private Set<String> computedTags(Type iterable, MappingAttempt attempt) {
        Set<String> tags = new HashSet<>();
        for (JavaProperty member : new ClassAccount(iterable, ClassAccount.Mode.CONVENTION, attempt).members()) {
            tags.add(NameEscapes.encode(attempt.property(member).xmlName(rules.naming(member.owner()))));
        }
        return tags;
    }

    /** A type with no mapping is otherwise an error only once a value of it is met, too late to leave it out. */
    void checkInferred(Type type, String site, MappingAttempt attempt) {
        Class<?> raw = Types.raw(type);
        Containers.ItemTypes itemTypes = Containers.itemTypes(type);
        Type held = itemTypes != null ? itemTypes.item() : Optionals.content(type);
        if (rules.converter(type) != null
                || rules.nearestConverted(raw) != null
                || Scalars.ofValue(Types.boxed(raw)) != null) {
            return;
        }
        if (held != null) {
            checkInferred(held, site, attempt);
        } else if (Types.isPlatform(raw)
                && !raw.isEnum()
                && !raw.isAssignableFrom(Integer.class)
                && !raw.isAssignableFrom(String.class)
                && raw != Element.class) {
            attempt.problems.add(site, type, "this JDK type has no mapping. Register an XmlConverter for it.");
        }
    }

    /** One that cannot be made can still be written. */
    private static Container containerOf(Type type) {
        Container container = Containers.of(type, new AccessorFactory(new Problems()));
        return container != null
                ? container
                : new Container(Types.raw(type), () -> {
                    throw new ValueException(Types.simpleName(type) + " has no constructor without arguments");
                });
    }

    /** The mapping of a member whose own collection is read into. */
    TypeMapping filledInPlace(Type type, Containers.ItemTypes itemTypes, @Nullable XmlConverter<?, ?> named) {
        TypeMapping usual = declared(type, named);
        if (usual instanceof ConvertedMapping) {
            return usual;
        }
        TypeMapping filled = container(Container.inPlace(Types.raw(type)), itemTypes, named);
        return usual instanceof RuntimeMapping
                ? new RuntimeMapping(Types.raw(type), () -> filled, this::byValue)
                : filled;
    }

    private TypeMapping container(
            Container container, Containers.ItemTypes itemTypes, @Nullable XmlConverter<?, ?> named) {
        TypeMapping item = declared(itemTypes.item(), named);
        Type key = itemTypes.key();
        if (key == null) {
            return new TaggedListMapping(container, item, this::itemTag);
        }
        return key == String.class || key == Object.class
                ? new KeyedMapping(container, item)
                : entries(container, declared(key, named), item);
    }

    private static TypeMapping entries(Container container, TypeMapping key, TypeMapping value) {
        ElementMapping keyElement = new ElementMapping(XmlName.of("", "Key"), key, false);
        ElementMapping valueElement = new ElementMapping(XmlName.of("", "Value"), value, false);
        return new TaggedListMapping(container, MapEntries.mapping(ITEM, keyElement, valueElement, true), any -> ITEM);
    }

    private XmlName itemTag(XmlName list) {
        return itemTag(list.local());
    }

    private XmlName itemTag(String list) {
        XmlName tag = itemTags.get(list);
        if (tag == null) {
            String singular = Plurals.singular(list);
            tag = XmlName.checked("", XmlNames.isName(singular) ? singular : ITEM.local());
            if (itemTags.size() < MAX_REMEMBERED_TAGS) {
                itemTags.put(list, tag);
            }
        }
        return tag;
    }
}

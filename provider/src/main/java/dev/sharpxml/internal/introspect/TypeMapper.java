package dev.sharpxml.internal.introspect;

import dev.sharpxml.XmlConverter;
import dev.sharpxml.XmlSerializable;
import dev.sharpxml.XmlSerializerNamespaces;
import dev.sharpxml.annotation.XmlArray;
import dev.sharpxml.annotation.XmlArrayItem;
import dev.sharpxml.annotation.XmlList;
import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.annotation.XmlSchemaProvider;
import dev.sharpxml.annotation.XmlTransparent;
import dev.sharpxml.annotation.XmlType;
import dev.sharpxml.internal.access.Creator;
import dev.sharpxml.internal.access.Optionals;
import dev.sharpxml.internal.model.ConvertedMapping;
import dev.sharpxml.internal.model.DomMapping;
import dev.sharpxml.internal.model.ElementMapping;
import dev.sharpxml.internal.model.ListMapping;
import dev.sharpxml.internal.model.RootMapping;
import dev.sharpxml.internal.model.SelfMapping;
import dev.sharpxml.internal.model.SimpleMapping;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.scalar.EnumScalar;
import dev.sharpxml.internal.scalar.FlagsScalar;
import dev.sharpxml.internal.scalar.ObjectScalars;
import dev.sharpxml.internal.scalar.Scalar;
import dev.sharpxml.internal.scalar.Scalars;
import dev.sharpxml.internal.support.NameEscapes;
import dev.sharpxml.internal.support.Types;
import dev.sharpxml.internal.support.Uris;
import java.lang.reflect.Type;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds one model by .NET's rules. It decides what sort of mapping each type has, and hands the work on. */
final class TypeMapper {

    /** Past this, a type is one that grows for ever, as {@code class Node<T> { Node<List<T>> next; }} does. */
    private static final int MAX_TYPE_DEPTH = 12;

    final Rules rules;
    final MappingAttempt attempt;
    final Problems problems;
    final AccessorFactory accessors;
    final KnownTypes known = new KnownTypes(this);
    final ClassMapper objects = new ClassMapper(this);
    final ElementMapper elements = new ElementMapper(this);
    final ListMapper lists = new ListMapper(this);
    private final TransparentMapper transparent = new TransparentMapper(this);

    private final Map<List<Object>, SimpleMapping> enums = new HashMap<>();
    private final Map<Class<?>, SimpleMapping> scalars = new HashMap<>();
    private boolean runaway;

    TypeMapper(Rules rules, MappingAttempt attempt) {
        this.rules = rules;
        this.attempt = attempt;
        this.problems = attempt.problems;
        this.accessors = new AccessorFactory(problems);
    }

    RootMapping root(Type type, Marks given) {
        Type content = Optionals.content(type);
        Marks own = rules.overrides().of(Types.raw(content != null ? content : type));
        Mark mark = given.has(XmlRoot.class) || !given.has(XmlArray.class)
                ? given.over(own).orDefault(XmlRoot.class)
                : given.orDefault(XmlArray.class);
        for (Type include : rules.includes()) {
            known.include(include, "");
        }
        TypeUsage usage = TypeUsage.of("", mark.namespace(rules.defaultNamespace()), given, null);
        TypeMapping mapping = map(type, usage);
        if (!(mapping.written() instanceof ListMapping)
                && (given.has(XmlArray.class) || given.has(XmlArrayItem.class))) {
            problems.add("", type, "@XmlArray and @XmlArrayItem need a list. Use @XmlRoot to name this root.");
        }
        known.link();
        Rules kept = rules; // The model must not hold on to this mapper.
        known.any().numberUnknownEnums(value -> Enums.number(value, kept));
        problems.throwIfAny(type);
        XmlName name = XmlName.of(
                usage.namespace(),
                NameEscapes.encode(
                        mark.name(NameEscapes.decode(mapping.typeName().local()))));
        boolean nullable = mark.kind() == XmlArray.class || mark.nullable();
        // Prefixes show only on a nil, and to .NET a value type that can be nil is no longer a plain scalar.
        boolean bare = Scalars.of(Types.raw(type)) != null && !mapping.isValueType() && given.isEmpty();
        return new RootMapping(new ElementMapping(name, mapping, nullable), null, false, bare);
    }

    TypeMapping map(Type type, TypeUsage usage) {
        XmlConverter<?, ?> converter = converter(type, usage);
        if (converter == null) {
            return unconverted(type, usage);
        }
        // What a converter gives is not converted again, so one may map a type to itself.
        TypeMapping target = unconverted(Types.canonical(converter.xmlType()), usage.converted());
        return new ConvertedMapping(Types.raw(type), Rules.erased(converter), target);
    }

    /** What is in {@code type} if it is written as a list, or else null. */
    Containers.@Nullable ItemTypes listShape(Type type, TypeUsage usage) {
        Class<?> raw = Types.raw(type);
        boolean other = raw == byte[].class || raw == EnumSet.class || XmlSerializable.class.isAssignableFrom(raw);
        Containers.ItemTypes itemTypes = other || converter(type, usage) != null ? null : lists.itemTypes(type);
        return itemTypes == null || isWords(itemTypes, usage) ? null : itemTypes;
    }

    /** {@code @XmlList} is for the innermost list. */
    private boolean isWords(Containers.ItemTypes itemTypes, TypeUsage usage) {
        return usage.marks().has(XmlList.class) && listShape(itemTypes.item(), usage.unmarked("")) == null;
    }

    private @Nullable XmlConverter<?, ?> converter(Type type, TypeUsage usage) {
        return usage.converter() != null && Rules.converts(usage.converter(), type)
                ? usage.converter()
                : rules.converter(type);
    }

    private TypeMapping unconverted(Type type, TypeUsage usage) {
        Class<?> raw = Types.raw(type);
        if (runaway || depth(type) > MAX_TYPE_DEPTH || usage.nestingLevel() > MAX_TYPE_DEPTH) {
            boolean reported = runaway;
            runaway = true;
            return reported
                    ? placeholder(raw)
                    : refuse(usage, raw, "it holds itself without end. Put a plain class between.");
        }
        boolean listedBytes = raw == byte[].class
                && usage.nestingLevel() == 0
                && (usage.marks().has(XmlArray.class) || usage.marks().has(XmlArrayItem.class));
        if (Scalars.of(raw) != null && !listedBytes) {
            return scalar(raw, usage);
        }
        Type content = Optionals.content(type);
        if (content != null) {
            return new ConvertedMapping(raw, null, map(content, usage));
        }
        Containers.ItemTypes itemTypes = lists.itemTypes(type);
        if (itemTypes != null && raw != EnumSet.class && !XmlSerializable.class.isAssignableFrom(raw)) {
            return isWords(itemTypes, usage)
                    ? lists.words(type, itemTypes, usage)
                    : lists.wrapped(type, itemTypes, usage);
        }
        if (!Types.isPlatform(raw) && rules.overrides().of(raw).has(XmlTransparent.class)) {
            return transparent.map(type, usage);
        }
        if (!usage.dataType().isEmpty()) {
            problems.add(usage.siteOr(type), misfit(usage.dataType(), type) + "Only scalars have one: remove it.");
        }
        return declared(type, usage);
    }

    private TypeMapping declared(Type type, TypeUsage usage) {
        Class<?> raw = Types.raw(type);
        if (raw.isEnum()) {
            return enumeration(raw, false, usage);
        } else if (raw == EnumSet.class
                && Types.raw(Types.argument(type, raw, 0)).isEnum()) {
            return enumeration(Types.raw(Types.argument(type, raw, 0)), true, usage);
        } else if (raw == Object.class) {
            return known.any();
        } else if (DomMapping.dotNetName(raw) != null) {
            return new DomMapping(
                    raw, XmlName.of(usage.namespace(), Objects.requireNonNull(DomMapping.dotNetName(raw))));
        } else if (XmlSerializable.class.isAssignableFrom(raw)) {
            return self(type, usage);
        } else if (raw == XmlSerializerNamespaces.class) {
            return refuse(usage, type, "it needs @XmlNamespaceDeclarations.");
        } else if (Types.isPlatform(raw)) {
            String remedy = "Register an XmlConverter for it" + (usage.site().isEmpty() ? "." : ", or use @XmlIgnore.");
            return refuse(usage, type, "this JDK type has no mapping. " + remedy);
        }
        return objects.usage(type, usage);
    }

    private TypeMapping scalar(Class<?> raw, TypeUsage usage) {
        if (usage.dataType().isEmpty()) {
            SimpleMapping usual = scalars.get(raw);
            if (usual == null) {
                usual = new SimpleMapping(raw, Objects.requireNonNull(rules.scalar(raw, "")));
                scalars.put(raw, usual);
                if (ObjectScalars.isUnsigned(raw)) {
                    known.any().addScalar(usual);
                }
            }
            return usual;
        }
        Scalar scalar = rules.scalar(raw, usage.dataType());
        if (scalar == null) {
            problems.add(usage.siteOr(raw), misfit(usage.dataType(), raw) + "Use one that does, or remove it.");
            return placeholder(raw);
        }
        return new SimpleMapping(raw, scalar);
    }

    private static String misfit(String dataType, Type type) {
        return "the dataType \"" + dataType + "\" does not fit " + Types.simpleName(type) + ". ";
    }

    private SimpleMapping enumeration(Class<?> type, boolean flags, TypeUsage usage) {
        Mark mark = rules.overrides().of(type).orDefault(XmlType.class);
        XmlName name = XmlName.of(mark.namespace(usage.namespace()), TypeNames.of(type, rules));
        List<Object> key = List.of(type, flags, name);
        SimpleMapping mapping = enums.get(key);
        if (mapping == null) {
            EnumScalar scalar = Enums.scalar(type, name.toQName(), rules.overrides(), problems);
            Enums.warnOfSharedSpellings(scalar, rules);
            if (flags && !Enums.hasOnlyWords(scalar)) {
                problems.add(usage.site(), type, "a flag cannot be empty or have a space in it. Change its @XmlEnum.");
            }
            mapping = flags
                    ? new SimpleMapping(EnumSet.class, new FlagsScalar(scalar), name, mark.anonymous())
                    : new SimpleMapping(type, scalar, name, mark.anonymous());
            enums.put(key, mapping);
            known.declare(type, mapping, usage.site());
            AnnotationChecks.checkImports(type, rules);
        }
        return mapping;
    }

    private TypeMapping self(Type type, TypeUsage usage) {
        Class<?> raw = Types.raw(type);
        Creator creator = accessors.creator(raw);
        if (creator == null) {
            return refuse(
                    usage,
                    type,
                    "an XmlSerializable needs a constructor without arguments. "
                            + AccessorFactory.constructorRemedy(raw, false));
        }
        Mark provider = rules.overrides().of(raw).orDefault(XmlSchemaProvider.class);
        String given = provider.name("");
        if (provider.any() && !given.isEmpty()) {
            return refuse(usage, type, "@XmlSchemaProvider cannot both be any element and name a type. Keep one.");
        }
        XmlName name = given.isEmpty()
                ? objects.typeName(type, usage.namespace())
                : XmlName.of(provider.namespace(""), NameEscapes.encode(given));
        SelfMapping.Form form = provider.any()
                ? SelfMapping.Form.OWN_ELEMENT
                : given.isEmpty() ? SelfMapping.Form.CONTENT : SelfMapping.Form.NAMED_CONTENT;
        SelfMapping mapping = new SelfMapping(raw, name, creator, form);
        // One of XSD's own types may stand for any number of classes.
        if (!name.namespace().equals(Uris.XSD)) {
            known.declare(type, mapping, usage.site());
        }
        return mapping;
    }

    private static int depth(Type type) {
        int deepest = Types.raw(type).isArray() ? depth(Types.component(type)) : 0;
        for (Type argument : Types.arguments(type)) {
            deepest = Math.max(deepest, depth(argument));
        }
        return deepest + 1;
    }

    TypeMapping refuse(TypeUsage usage, Type type, String problem) {
        problems.add(usage.site(), type, problem);
        return placeholder(Types.raw(type));
    }

    /** Lets the search for problems go on. A model that has one is never used. */
    private static TypeMapping placeholder(Class<?> type) {
        return new SimpleMapping(type, Scalars.STRING);
    }
}

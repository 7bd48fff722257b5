package dev.sharpxml.importer.internal.assembly.mapping;

import dev.sharpxml.XmlSerializerNamespaces;
import dev.sharpxml.importer.internal.assembly.rules.KnownTypes;
import dev.sharpxml.importer.internal.assembly.rules.Layout;
import dev.sharpxml.importer.internal.assembly.rules.Mark;
import dev.sharpxml.importer.internal.assembly.rules.Member;
import dev.sharpxml.importer.internal.assembly.rules.Members;
import dev.sharpxml.importer.internal.assembly.rules.Scalar;
import dev.sharpxml.importer.internal.assembly.rules.TypeKind;
import dev.sharpxml.importer.internal.assembly.rules.TypeKinds;
import dev.sharpxml.importer.internal.evaluation.Accessors;
import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.metadata.FieldReference;
import dev.sharpxml.importer.internal.metadata.TypeReference;
import dev.sharpxml.importer.internal.source.JavaNames;
import dev.sharpxml.importer.internal.source.JavaType;
import dev.sharpxml.importer.internal.source.NameScope;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Gives each class its properties: all that are in the XML, and the others that only keep a value of a type at hand. */
public final class Beans {

    private static final String SPECIFIED = "Specified";
    private static final Pattern QUESTION = Pattern.compile("is\\p{Lu}\\p{Ll}.*");

    private final JavaTypes types;
    private final Model model;
    private final Storages storages;
    private final Map<ClrType.Named, Bean> beans = new HashMap<>();

    public Beans(JavaTypes types) {
        this.types = types;
        this.model = types.model();
        this.storages = types.storages();
    }

    public JavaTypes types() {
        return types;
    }

    public Optional<Bean> find(ClrType type) {
        return type instanceof ClrType.Named named
                        && !type.isNullable()
                        && model.typeKind(type) instanceof TypeKind.Composite
                        && types.isImported(named)
                ? Optional.of(of(named))
                : Optional.empty();
    }

    public Bean of(ClrType.Named type) {
        Bean bean = beans.get(type);
        if (bean == null) {
            bean = make(type, model.members().baseOf(type).map(this::of).orElse(null));
            beans.put(type, bean);
        }
        return bean;
    }

    private Bean make(ClrType.Named type, @Nullable Bean base) {
        Bean bean = base == null
                ? new Bean(type, null, new ArrayList<>(), new LinkedHashMap<>(), new HashSet<>(), new NameScope())
                : new Bean(
                        type,
                        base,
                        new ArrayList<>(),
                        new LinkedHashMap<>(base.all()),
                        new HashSet<>(base.unreliable()),
                        base.names().copy());
        Members members = model.members().of(type);
        Map<FieldReference, Long> users = Stream.concat(
                        bean.all().values().stream().map(BeanProperty::member), members.written().stream())
                .flatMap(member -> Stream.ofNullable(storages.of(member).field()))
                .collect(Collectors.groupingBy(field -> field, Collectors.counting()));
        Map<String, Member> others = new LinkedHashMap<>();
        members.leftOut().stream()
                .filter(member -> !bean.all().containsKey(member.name()))
                .forEach(member -> others.put(member.name(), member));
        for (Member member : members.written()) {
            FieldReference field = storages.of(member).field();
            add(
                    member,
                    true,
                    storages.of(member).hasLogic() || (field != null && users.getOrDefault(field, 0L) > 1),
                    bean);
            Optional.ofNullable(others.remove(member.name() + SPECIFIED))
                    .filter(flag -> isKept(flag, users))
                    .ifPresent(flag -> add(flag, false, false, bean));
            member.choiceIdentifier()
                    .map(choice -> others.remove(choice.name()))
                    .ifPresent(choice -> add(choice, false, storages.of(choice).hasLogic(), bean));
        }
        others.values().stream()
                .filter(member -> isKept(member, users))
                .forEach(member -> add(member, false, false, bean));
        return bean;
    }

    private boolean isKept(Member member, Map<FieldReference, Long> users) {
        boolean generic = member.declaredType()
                .withAllParts()
                .anyMatch(part -> part.hasParameters() && (model.needsClass(part) || part.isNullable()));
        if (member.isReadOnly() || member.hasHiddenSetter() || generic || !model.covers(member.type())) {
            return false;
        }
        Storages.Storage storage = storages.of(member);
        return !storage.hasLogic() && storage.field() != null && !users.containsKey(storage.field());
    }

    private void add(Member member, boolean isWritten, boolean hasLogic, Bean bean) {
        ClrType type = isWritten ? typeInXml(member) : member.type();
        BeanProperty property = new BeanProperty(
                member,
                name(member, bean),
                type,
                javaType(member, type, isWritten),
                isWritten,
                hasLogic || !type.equals(member.type()));
        bean.own().add(property);
        bean.all().put(member.name(), property);
        if (property.hasLogic()) {
            Stream.concat(member.getter().stream(), member.setter().stream())
                    .forEach(accessor -> bean.unreliable().addAll(Accessors.touchedFields(bean.type(), accessor)));
        }
    }

    /** The library ties {@code x} to {@code xSpecified} by name, so two properties have such names just where .NET ties them. */
    private static String name(Member member, Bean bean) {
        String name = member.name();
        BeanProperty flagged =
                name.endsWith(SPECIFIED) ? bean.all().get(name.substring(0, name.length() - SPECIFIED.length())) : null;
        if (flagged != null && flagged.member().owner().equals(member.owner())) {
            return flagged.name() + SPECIFIED;
        }
        String wanted = JavaNames.member(name);
        boolean hasFlag = member.flag().isPresent();
        if (member.type().equals(ClrType.BOOLEAN)
                && QUESTION.matcher(wanted).matches()
                && !hasFlag
                && !name.endsWith(SPECIFIED)
                && Member.find(member.owner(), wanted.substring(2)).isEmpty()) {
            wanted = JavaNames.member(wanted.substring(2));
        }
        BeanProperty earlierFlag = bean.all().get(name + SPECIFIED);
        String claimed = bean.names().claim(wanted);
        while (!bean.names().isFree(claimed + SPECIFIED)
                && !(earlierFlag != null && earlierFlag.name().equals(claimed + SPECIFIED))) {
            claimed = bean.names().claim(wanted);
        }
        bean.names().reserve(claimed + SPECIFIED);
        return claimed;
    }

    /** C# can convert between a member and its elements by operators, and can write types whose assembly is absent. */
    private ClrType typeInXml(Member member) {
        if (member.marks().isEmpty()) {
            return member.type();
        }
        Layout layout = Layout.of(member, model.typeKinds());
        ClrType held = layout == Layout.CONTENT
                ? Layout.held(member, model.typeKinds())
                : model.typeKinds().itemOrSelf(member.type());
        TypeKind typeKind = model.typeKind(held);
        List<Mark> marks = layout == Layout.WRAPPED
                ? member.itemMarks(0)
                : layout == Layout.CONTENT ? Layout.elements(member) : member.marks();
        List<ClrType> given =
                marks.stream().map(mark -> mark.typeOr(held)).distinct().toList();
        ClrType replacement;
        if (layout == Layout.ANY_ATTRIBUTE || layout == Layout.NAMESPACES || Scalar.of(member.type()) == Scalar.BYTES) {
            return member.type();
        } else if (typeKind instanceof TypeKind.Absent && (layout == Layout.ATTRIBUTE || member.has(Mark.Kind.TEXT))) {
            replacement = ClrType.STRING;
        } else if (member.has(Mark.Kind.ANY_ELEMENT) && !(typeKind instanceof TypeKind.Special)) {
            replacement = new ClrType.Named(TypeReference.unresolved("System.Xml.XmlElement"), List.of(), false);
        } else if (given.stream().allMatch(type -> isSubtypeInJava(held, type))
                && (held.hasParameters() || model.covers(held))) {
            return member.type();
        } else {
            replacement = given.size() == 1 ? given.get(0) : ClrType.OBJECT;
        }
        return held.equals(member.type()) ? replacement : KnownTypes.listOf(replacement);
    }

    /** A collection or a stand-in has a base class of its own in Java. */
    private boolean isSubtypeInJava(ClrType held, ClrType given) {
        TypeKind typeKind = model.typeKind(held);
        return held.equals(ClrType.OBJECT)
                || held.withoutNullable().equals(given.withoutNullable())
                || (TypeKinds.isAssignable(held, given)
                        && !(typeKind instanceof TypeKind.Sequence)
                        && typeKind.getClass() == model.typeKind(given).getClass());
    }

    private JavaType javaType(Member member, ClrType type, boolean isWritten) {
        if (isWritten && member.has(Mark.Kind.ANY_ATTRIBUTE)) {
            return JavaType.named(Map.class).withArguments(JavaType.of(QName.class), JavaType.STRING);
        }
        if (isWritten && member.has(Mark.Kind.NAMESPACES)) {
            return JavaType.of(XmlSerializerNamespaces.class);
        }
        boolean wholeList = Layout.held(member, model.typeKinds()).equals(type);
        return types.of(type, member.owner(), wholeList ? 1 : 2);
    }
}

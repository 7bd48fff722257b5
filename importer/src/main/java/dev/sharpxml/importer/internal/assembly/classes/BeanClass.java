package dev.sharpxml.importer.internal.assembly.classes;

import dev.sharpxml.annotation.XmlDefaultValue;
import dev.sharpxml.annotation.XmlIgnore;
import dev.sharpxml.annotation.XmlNaming;
import dev.sharpxml.importer.internal.assembly.code.Conditions;
import dev.sharpxml.importer.internal.assembly.code.DefaultValues;
import dev.sharpxml.importer.internal.assembly.mapping.Bean;
import dev.sharpxml.importer.internal.assembly.mapping.BeanProperty;
import dev.sharpxml.importer.internal.assembly.mapping.Nullness;
import dev.sharpxml.importer.internal.assembly.rules.Member;
import dev.sharpxml.importer.internal.assembly.rules.Scalar;
import dev.sharpxml.importer.internal.assembly.rules.TypeKind;
import dev.sharpxml.importer.internal.assembly.rules.TypeKinds;
import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.metadata.TypeDefinition;
import dev.sharpxml.importer.internal.result.Todos;
import dev.sharpxml.importer.internal.source.Annotation;
import dev.sharpxml.importer.internal.source.Code;
import dev.sharpxml.importer.internal.source.Doc;
import dev.sharpxml.importer.internal.source.JavaClass;
import dev.sharpxml.importer.internal.source.JavaNames;
import dev.sharpxml.importer.internal.source.JavaType;
import dev.sharpxml.importer.internal.source.Method;
import dev.sharpxml.importer.internal.source.Property;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Describes a class or a struct as a JavaBean. */
final class BeanClass {

    private final Bean bean;
    private final Context context;
    private final TypeKinds typeKinds;
    private final Todos todos;
    private final InitialValues initialValues;
    private final boolean isNullMarked;
    private final boolean asDeclared;

    BeanClass(Bean bean, Context context) {
        this.bean = bean;
        this.context = context;
        this.typeKinds = context.model().typeKinds();
        this.todos = context.todos();
        this.initialValues = new InitialValues(bean, context);
        this.isNullMarked = Nullness.isMarked(bean);
        this.asDeclared = named(JavaNames::raised).findAny().isEmpty()
                && named(name -> name).count() > 1;
    }

    JavaClass.Builder describe() {
        ClrType.Named type = bean.type();
        TypeDefinition definition = Objects.requireNonNull(type.definition());
        JavaClass.Builder builder = context.start(
                type,
                definition.isAbstract()
                        ? JavaClass.Kind.ABSTRACT_CLASS
                        : definition.isSealed() && !definition.isValueType()
                                ? JavaClass.Kind.FINAL_CLASS
                                : JavaClass.Kind.CLASS);
        if (asDeclared) {
            builder.add(Annotation.of(XmlNaming.class).with("value", XmlNaming.Style.AS_DECLARED));
        }
        if (isNullMarked) {
            builder.add(Annotation.NULL_MARKED);
        }
        if (bean.base() != null) {
            builder.extending(context.types().classOf(bean.base().type(), type));
        }
        bean.own().forEach(property -> builder.add(property(property)));
        initialValues.addConstructor(builder);
        context.conditions().of(bean).forEach(condition -> builder.add(method(condition)));
        builder.add(new Omissions(bean, context).describe());
        return builder;
    }

    /** The members that need no name in an annotation, if the library names them like this. */
    private Stream<BeanProperty> named(UnaryOperator<String> naming) {
        return bean.own().stream()
                .filter(property -> property.isWritten()
                        && MemberAnnotations.xmlName(property.member(), typeKinds)
                                .equals(Optional.of(naming.apply(property.name()))));
    }

    private Property property(BeanProperty property) {
        Member member = property.member();
        boolean optional = context.conditions().isOptional(property);
        InitialValues.Start start = initialValues.of(property, optional);
        JavaType type = optional ? property.javaType().boxed() : property.javaType();
        if (isNullMarked) {
            type = property.isConverted() ? type : Nullness.annotated(member, type);
            type = start.isNull()
                            && (optional || property.hasLogic() || typeKinds.isNeverNull(property.type()))
                            && !(type instanceof JavaType.Primitive)
                    ? type.nullable()
                    : type;
        }
        Property java = Property.of(property.name(), type)
                .with(property.isReadOnly() ? Property.Access.READ_ONLY : Property.Access.READ_WRITE)
                .startingAs(start.initializer())
                .with(context.documentation()
                        .of(
                                member.definition(),
                                Objects.requireNonNull(member.owner().definition()))
                        .then(start.doc()));
        if (!property.isWritten()) {
            return java.annotated(Annotation.of(XmlIgnore.class));
        }
        String defaultName = asDeclared ? property.name() : JavaNames.raised(property.name());
        return withDefaultValue(
                java.annotated(MemberAnnotations.of(property, bean, defaultName, context.types()))
                        .with(java.doc().then(caveats(property))),
                member);
    }

    private Property withDefaultValue(Property java, Member member) {
        Optional<Object> given = DefaultValues.given(member, typeKinds);
        if (given.isEmpty() || DefaultValues.unspelt(member, typeKinds).isPresent()) {
            return java;
        }
        return DefaultValues.text(given.get(), member, typeKinds)
                .map(text -> java.annotated(Annotation.of(XmlDefaultValue.class).with("value", text)))
                .orElseGet(() -> java.with(java.doc()
                        .then(todos.add(
                                member.toString(),
                                "Its [DefaultValue] of \"" + given.get() + "\" is no value of the type " + member.type()
                                        + ", so it is always written.",
                                "Add @XmlDefaultValue if it should be left out."))));
    }

    private Doc caveats(BeanProperty property) {
        Member member = property.member();
        String place = member.toString();
        Doc doc = DerivedAttributes.report(place, member.definition(), todos);
        if (property.isConverted()) {
            doc = doc.then(todos.add(
                    place,
                    "In .NET it is a " + member.type() + "; here it keeps the " + property.type()
                            + " that the XML holds.",
                    "Port the conversion if you need it."));
        } else if (property.hasLogic()) {
            doc = doc.then(todos.add(
                    place,
                    "Its accessors have logic, or share their field with another member's; here it only keeps what the XML holds.",
                    "Port that logic."));
        }
        ClrType held = typeKinds.itemOrSelf(property.type());
        if (typeKinds.of(held) instanceof Scalar scalar && typeKinds.platform().writesEmptyElementFor(scalar)) {
            doc = doc.then(todos.add(
                    place,
                    "The assembly's .NET writes a " + held + " as an empty element; Java writes its value.",
                    "Check that the other side copes with that."));
        }
        boolean choosesFlags = member.marks().stream()
                .anyMatch(mark -> mark.type() != null
                        && !mark.type().withoutNullable().equals(held.withoutNullable())
                        && typeKinds.of(mark.type()) instanceof TypeKind.Enumeration enumeration
                        && enumeration.isFlags());
        return choosesFlags
                ? doc.then(todos.add(
                        place,
                        "One of its elements holds flags, of which Java takes only one at a time there.",
                        "Give that element a member of its own."))
                : doc;
    }

    private Method method(Conditions.Condition condition) {
        Method method = Method.of(condition.name(), JavaType.BOOLEAN, Code.of("return $L;\n", condition.test()));
        if (condition.obstacle() != null) {
            method = method.with(todos.add(
                    bean.type() + "." + condition.source(),
                    "The condition uses " + condition.obstacle()
                            + "; here the member is written whenever it has a value.",
                    "Port the condition."));
        }
        return condition.overrides() ? method.annotated(Annotation.OVERRIDE) : method;
    }
}

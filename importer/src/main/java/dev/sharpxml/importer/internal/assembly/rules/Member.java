package dev.sharpxml.importer.internal.assembly.rules;

import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.metadata.Definition;
import dev.sharpxml.importer.internal.metadata.FieldDefinition;
import dev.sharpxml.importer.internal.metadata.MethodDefinition;
import dev.sharpxml.importer.internal.metadata.MethodReference;
import dev.sharpxml.importer.internal.metadata.PropertyDefinition;
import dev.sharpxml.importer.internal.metadata.TypeDefinition;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A public field or property of an object.
 *
 * @param type with the owner's type arguments put in
 */
public record Member(ClrType.Named owner, Definition definition, ClrType type, List<Mark> marks) {

    /** Empty for what is static or not public, and for a property that cannot be read. */
    static Optional<Member> of(ClrType.Named owner, Definition definition) {
        boolean visible = definition instanceof PropertyDefinition property
                ? !property.isStatic()
                        && property.getter().filter(MethodDefinition::isPublic).isPresent()
                : definition instanceof FieldDefinition field && field.isPublic() && !field.isStatic();
        return visible
                ? Optional.of(new Member(
                        owner, definition, owner.typeOfMember(declaredType(definition)), Mark.on(definition)))
                : Optional.empty();
    }

    /** The member that C# means by this name in an object of {@code type}. */
    public static Optional<Member> find(ClrType.Named type, String name) {
        for (ClrType.Named level : type.lineage()) {
            TypeDefinition definition = level.definition();
            Optional<Member> member = definition == null
                    ? Optional.empty()
                    : definition
                            .field(name)
                            .flatMap(field -> of(level, field))
                            .or(() -> definition.property(name).flatMap(property -> of(level, property)));
            if (member.isPresent()) {
                return member;
            }
        }
        return Optional.empty();
    }

    public String name() {
        return definition.name();
    }

    /** In terms of the owner's type parameters. */
    public ClrType declaredType() {
        return declaredType(definition);
    }

    /** Empty for a field. */
    public Optional<MethodReference> getter() {
        return accessor(PropertyDefinition::getter).map(getter -> getter.in(owner));
    }

    /** Public or not. */
    public Optional<MethodReference> setter() {
        return accessor(PropertyDefinition::setter).map(setter -> setter.in(owner));
    }

    /** A property with a private setter is not. */
    public boolean isReadOnly() {
        return definition instanceof FieldDefinition field ? field.isReadOnly() : setter().isEmpty();
    }

    public boolean hasHiddenSetter() {
        return accessor(PropertyDefinition::setter)
                .filter(setter -> !setter.isPublic())
                .isPresent();
    }

    public List<Mark> marks(Mark.Kind kind) {
        return marks.isEmpty()
                ? marks
                : marks.stream().filter(mark -> mark.kind() == kind).toList();
    }

    public boolean has(Mark.Kind kind) {
        return !marks(kind).isEmpty();
    }

    /** The marks for the items of a wrapped list, or of a list within it. There is always one. */
    public List<Mark> itemMarks(int level) {
        List<Mark> given = marks(Mark.Kind.ARRAY_ITEM).stream()
                .filter(mark -> mark.nestingLevel() == level)
                .toList();
        return given.isEmpty() ? List.of(Mark.implied(Mark.Kind.ARRAY_ITEM, level)) : given;
    }

    /** Its {@code XSpecified}. */
    public Optional<Member> flag() {
        return find(owner, name() + "Specified");
    }

    /** Its {@code ShouldSerializeX}. One that only a subclass declares does not count. */
    public Optional<MethodReference> shouldSerialize() {
        String wanted = "ShouldSerialize" + name();
        for (ClrType.Named level : owner.lineage()) {
            TypeDefinition type = level.definition();
            for (MethodDefinition method : type == null ? List.<MethodDefinition>of() : type.methods(wanted)) {
                if (method.isPublic() && method.signature().parameters().isEmpty()) {
                    return Optional.of(method.in(level));
                }
            }
        }
        return Optional.empty();
    }

    /** The member that its {@code [XmlChoiceIdentifier]} names. */
    public Optional<Member> choiceIdentifier() {
        return marks(Mark.Kind.CHOICE).stream().findFirst().flatMap(mark -> find(owner, mark.name()));
    }

    @Override
    public String toString() {
        return owner + "." + name();
    }

    private Optional<MethodDefinition> accessor(Function<PropertyDefinition, Optional<MethodDefinition>> which) {
        return definition instanceof PropertyDefinition property ? which.apply(property) : Optional.empty();
    }

    private static ClrType declaredType(Definition definition) {
        return definition instanceof PropertyDefinition property
                ? property.type()
                : ((FieldDefinition) definition).type();
    }
}

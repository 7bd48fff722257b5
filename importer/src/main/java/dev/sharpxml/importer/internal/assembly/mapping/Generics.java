package dev.sharpxml.importer.internal.assembly.mapping;

import dev.sharpxml.importer.internal.assembly.rules.Mark;
import dev.sharpxml.importer.internal.assembly.rules.Member;
import dev.sharpxml.importer.internal.assembly.rules.Scalar;
import dev.sharpxml.importer.internal.assembly.rules.TypeKind;
import dev.sharpxml.importer.internal.evaluation.Value;
import dev.sharpxml.importer.internal.evaluation.Values;
import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.source.JavaNames;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Decides which generic types stay generic. Java's generics cannot say that an absent {@code T} is 0, cannot tell {@code
 * int} from {@code int?}, and cannot stand in an annotation. Where that would change the XML, each instantiation
 * becomes a class of its own, such as {@code BoxOfInt32}.
 */
final class Generics {

    private final Model model;
    private final ClassNames names;
    private final Storages storages;

    /** The definitions that Java's generics can express. */
    private final Set<ClrType.Named> expressible = new HashSet<>();

    Generics(Model model, ClassNames names, Storages storages) {
        this.model = model;
        this.names = names;
        this.storages = storages;
        List<ClrType.Named> instantiations =
                model.classes().filter(type -> !type.parts().isEmpty()).toList();
        instantiations.stream()
                .map(ClassNames::definitionOf)
                .distinct()
                .filter(this::isCandidate)
                .forEach(expressible::add);
        instantiations.stream()
                .filter(this::needsArgumentsToMap)
                .map(ClassNames::definitionOf)
                .forEach(expressible::remove);
        model.classes()
                .flatMap(this::typesInAttributes)
                .flatMap(ClrType::withAllParts)
                .forEach(type -> {
                    if (type instanceof ClrType.Named named) {
                        expressible.remove(ClassNames.definitionOf(named));
                    }
                });
        List<ClrType.Named> failing;
        do {
            failing = expressible.stream()
                    .filter(definition -> !typesIn(definition).allMatch(this::isExpressible))
                    .toList();
            failing.forEach(expressible::remove);
        } while (!failing.isEmpty());
    }

    boolean staysGeneric(ClrType.Named type) {
        return !type.parts().isEmpty()
                && expressible.contains(ClassNames.definitionOf(type))
                && type.parts().stream().allMatch(this::isExactArgument);
    }

    private boolean isCandidate(ClrType.Named definition) {
        TypeKind typeKind = model.typeKind(definition);
        if (!(typeKind instanceof TypeKind.Composite || typeKind instanceof TypeKind.Sequence)
                || !names.keepsName(definition)) {
            return false;
        }
        List<String> parameters =
                Objects.requireNonNull(definition.definition()).parameterNames();
        return parameters.stream()
                                .distinct()
                                .filter(name -> JavaNames.type(name).equals(name))
                                .count()
                        == parameters.size()
                && written(definition)
                        .noneMatch(
                                member -> member.type().hasParameters() && needsArgumentsToStart(definition, member));
    }

    /** Java has no {@code new T()} and no {@code new T[0]}. */
    private boolean needsArgumentsToStart(ClrType.Named definition, Member member) {
        if (member.definition().has("System.ComponentModel.DefaultValueAttribute")) {
            return true;
        }
        Value start = storages.initialValue(definition, member);
        return !(member.type() instanceof ClrType.Named)
                && !start.equals(Values.NULL)
                && !(start instanceof Value.Zero);
    }

    /** A member of type T that turns out to be a list is read though it is read-only, and is renamed by another annotation. */
    private boolean needsArgumentsToMap(ClrType.Named type) {
        return written(type)
                .anyMatch(member -> member.declaredType() instanceof ClrType.Parameter
                        && model.typeKind(member.type()) instanceof TypeKind.Sequence
                        && (member.isReadOnly()
                                || !member.marks().isEmpty()
                                || !JavaNames.raised(JavaNames.member(member.name()))
                                        .equals(member.name())));
    }

    private Stream<ClrType> typesInAttributes(ClrType.Named type) {
        Stream<ClrType> ofMembers = written(type)
                .flatMap(member -> member.marks().stream()
                        .flatMap(mark -> Stream.ofNullable(mark.type()))
                        .filter(given -> !given.equals(model.typeKinds().itemOrSelf(member.type()))
                                && !given.equals(member.type())));
        return Stream.concat(
                ofMembers, Mark.on(type.definition()).stream().flatMap(mark -> Stream.ofNullable(mark.type())));
    }

    private Stream<Member> written(ClrType.Named type) {
        return model.typeKind(type) instanceof TypeKind.Composite
                ? model.members().of(type).written().stream()
                : Stream.empty();
    }

    private Stream<ClrType> typesIn(ClrType.Named definition) {
        return model.typeKind(definition) instanceof TypeKind.Sequence sequence
                ? Stream.of(sequence.item())
                : Stream.concat(written(definition).map(Member::type), model.members().baseOf(definition).stream());
    }

    private boolean isExpressible(ClrType type) {
        if (!type.hasParameters() || type instanceof ClrType.Parameter) {
            return true;
        }
        if (model.typeKind(type) instanceof TypeKind.Sequence sequence && !sequence.isOwnClass()) {
            return isExpressible(sequence.item());
        }
        return type instanceof ClrType.Named named && staysGeneric(named);
    }

    /** Whether null is its zero, and its Java type gives the same XML name to a type that has it for an argument. */
    private boolean isExactArgument(ClrType argument) {
        if (argument instanceof ClrType.Parameter
                || argument.equals(ClrType.OBJECT)
                || argument.equals(ClrType.STRING)
                || Scalar.of(argument) == Scalar.BYTES) {
            return true;
        }
        if (argument instanceof ClrType.Array || argument.is("System.Collections.Generic.List`1")) {
            return model.typeKind(argument) instanceof TypeKind.Sequence sequence && isExactArgument(sequence.item());
        }
        return argument instanceof ClrType.Named named
                && (named.hasParameters() || model.types().contains(named))
                && model.needsClass(named)
                && !model.typeKind(named).isValueType()
                && (named.parts().isEmpty() ? names.keepsName(named) : staysGeneric(named));
    }
}

package dev.sharpxml.importer.internal.assembly.mapping;

import dev.sharpxml.importer.internal.assembly.rules.Member;
import dev.sharpxml.importer.internal.evaluation.Accessors;
import dev.sharpxml.importer.internal.evaluation.Evaluator;
import dev.sharpxml.importer.internal.evaluation.Instance;
import dev.sharpxml.importer.internal.evaluation.Outcome;
import dev.sharpxml.importer.internal.evaluation.Value;
import dev.sharpxml.importer.internal.evaluation.Values;
import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.metadata.FieldDefinition;
import dev.sharpxml.importer.internal.metadata.FieldReference;
import dev.sharpxml.importer.internal.metadata.MethodDefinition;
import dev.sharpxml.importer.internal.metadata.PropertyDefinition;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where members keep their values, and what those are in a new object. */
public final class Storages {

    /**
     * How a member keeps its value.
     *
     * @param field null unless reading the member just reads a field
     * @param hasLogic whether an accessor does more than read or write that field
     */
    public record Storage(@Nullable FieldReference field, boolean isLazy, boolean hasLogic) {}

    private final Evaluator evaluator;
    private final Accessors accessors;
    private final Map<Member, Storage> storages = new HashMap<>();
    private final Map<ClrType.Named, Outcome> constructions = new HashMap<>();

    Storages(Evaluator evaluator) {
        this.evaluator = evaluator;
        this.accessors = new Accessors(evaluator);
    }

    public Storage of(Member member) {
        return storages.computeIfAbsent(member, this::find);
    }

    public Outcome construction(ClrType.Named type) {
        return constructions.computeIfAbsent(type, evaluator::construct);
    }

    /** What a member of {@code type}, or of one of its bases, holds after {@code new}. */
    public Value initialValue(ClrType.Named type, Member member) {
        return Evaluator.agreed(
                construction(type),
                created -> created instanceof Instance instance ? valueIn(instance, member) : created);
    }

    public Value valueIn(Instance instance, Member declared) {
        Member member = instance.type() instanceof ClrType.Named type && !type.equals(declared.owner())
                ? asSeenIn(type, declared)
                : declared;
        Storage storage = of(member);
        if (storage.field() != null && !storage.isLazy()) {
            return instance.field(storage.field());
        }
        return isAbstract(member)
                ? Values.zeroOf(member.type())
                : evaluator.resultOf(member.getter().orElseThrow(), List.of(instance));
    }

    /** The member that overrides or hides this one in a subclass, or else itself. */
    public static Member asSeenIn(ClrType.Named type, Member member) {
        return Member.find(type, member.name())
                .filter(found -> found.type().equals(member.type()))
                .orElse(member);
    }

    private Storage find(Member member) {
        if (member.definition() instanceof FieldDefinition field) {
            return new Storage(field.in(member.owner()), false, false);
        }
        if (isAbstract(member)) {
            return new Storage(null, false, false);
        }
        return accessors
                .returnedField(member.owner(), member.getter().orElseThrow())
                .map(backing -> new Storage(
                        backing.field(),
                        backing.lazy(),
                        member.setter()
                                .filter(setter -> !accessors.onlyStores(member.owner(), setter, backing.field()))
                                .isPresent()))
                .orElse(new Storage(null, false, true));
    }

    private static boolean isAbstract(Member member) {
        return member.definition() instanceof PropertyDefinition property
                && property.getter().filter(MethodDefinition::isAbstract).isPresent();
    }
}

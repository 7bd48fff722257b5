package dev.sharpxml.importer.internal.assembly.mapping;

import dev.sharpxml.importer.internal.assembly.rules.KnownTypes;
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
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where members keep their values, and what those are in a new object. */
public final class Storages {

    private static final int MAX_TYPES_MADE = 200;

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
        Member member = instance.type() instanceof ClrType.Named type ? asSeenIn(type, declared) : declared;
        Storage storage = of(member);
        if (storage.field() != null && !storage.isLazy()) {
            return instance.field(storage.field());
        }
        return isAbstract(member)
                ? Values.zeroOf(member.type())
                : evaluator.resultOf(member.getter().orElseThrow(), List.of(instance));
    }

    /** Whether a new {@code type} is a {@code wanted}, or makes one, if every object is made without arguments as in Java. */
    public boolean makes(ClrType.Named type, ClrType.Named wanted) {
        Set<ClrType.Named> seen = new HashSet<>();
        Set<Instance> visited = new HashSet<>();
        Deque<ClrType.Named> waiting = new ArrayDeque<>(List.of(type));
        while (!waiting.isEmpty() && seen.size() < MAX_TYPES_MADE) {
            ClrType.Named next = waiting.remove();
            if (next.lineage().stream().anyMatch(level -> level.reference().equals(wanted.reference()))) {
                return true;
            }
            if (seen.add(next) && !KnownTypes.holdsItems(next)) {
                construction(next).ends().forEach(end -> addTypesIn(end.result(), visited, waiting));
            }
        }
        return false;
    }

    private static void addTypesIn(Value value, Set<Instance> visited, Deque<ClrType.Named> types) {
        Deque<Value> waiting = new ArrayDeque<>(List.of(value));
        while (!waiting.isEmpty()) {
            Value next = waiting.remove();
            waiting.addAll(next.operands());
            if (next instanceof Instance instance && visited.add(instance)) {
                waiting.addAll(instance.parts());
                waiting.addAll(instance.items());
                if (instance.type() instanceof ClrType.Named named) {
                    types.add(named);
                }
            }
        }
    }

    /** The member that overrides or hides this one in a subclass, or else itself. */
    public static Member asSeenIn(ClrType.Named type, Member member) {
        return type.equals(member.owner())
                ? member
                : Member.find(type, member.name())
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

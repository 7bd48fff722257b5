package dev.sharpxml.importer.internal.assembly.rules;

import dev.sharpxml.importer.internal.metadata.CSharpSpelling;
import dev.sharpxml.importer.internal.metadata.ClrType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** All the types that some roots lead to, and which of the roots XmlSerializer refuses. No step recurses over a model. */
public final class ModelGraph {

    /** A generic type that holds a larger form of itself would have no end of them. */
    static final int MAX_INSTANTIATIONS = 10_000;

    private static final int MAX_TYPE_PARTS = 64;

    private final TypeKinds typeKinds;
    private final TypeRules rules;
    private final Map<ClrType, List<TypeUsage>> uses = new LinkedHashMap<>();
    private final Map<ClrType, Refusal> refusals = new HashMap<>();
    private final Map<String, Integer> instantiations = new HashMap<>();
    private final Set<String> sharedNames = new HashSet<>();

    public ModelGraph(List<ClrType> roots, TypeKinds typeKinds, Members.Finder members) {
        this.typeKinds = typeKinds;
        this.rules = new TypeRules(typeKinds, members);
        walk(roots, this::visit);
        spreadRefusals();
        Set<String> names = new HashSet<>();
        uses.keySet().stream()
                .filter(this::hasOwnName)
                .map(XmlTypeNames::of)
                .filter(name -> !names.add(name))
                .forEach(sharedNames::add);
    }

    public Optional<Refusal> refusal(ClrType root) {
        try {
            if (root.hasParameters()) {
                throw Refusal.ofInput("It is an open generic type. Name it with its arguments, as in --type '"
                        + root.substitute(Collections.nCopies(root.parts().size(), ClrType.STRING), List.of()) + "'.");
            }
            Refusal refusal = refusals.get(root.withoutNullable());
            if (refusal != null) {
                return Optional.of(refusal);
            }
            rules.checkConstructor(root);
            checkNames(root);
            return Optional.empty();
        } catch (Refusal refusal) {
            return Optional.of(refusal);
        }
    }

    /** The roots and all that they lead to, nearest first. */
    public Set<ClrType> reachableFrom(List<ClrType> roots) {
        return walk(roots, type -> uses.getOrDefault(type, List.of()));
    }

    /** What these types use directly, themselves aside. */
    public Set<ClrType> usedBy(List<ClrType> types) {
        return types.stream()
                .flatMap(type -> uses.getOrDefault(type, List.of()).stream()
                        .map(usage -> usage.type().withoutNullable())
                        .filter(used -> !used.equals(type)))
                .collect(Collectors.toSet());
    }

    private static Set<ClrType> walk(List<ClrType> roots, Function<ClrType, List<TypeUsage>> next) {
        Set<ClrType> reached = roots.stream()
                .filter(root -> !root.hasParameters())
                .map(ClrType::withoutNullable)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Deque<ClrType> waiting = new ArrayDeque<>(reached);
        while (!waiting.isEmpty()) {
            for (TypeUsage usage : next.apply(waiting.remove())) {
                if (reached.add(usage.type().withoutNullable())) {
                    waiting.add(usage.type().withoutNullable());
                }
            }
        }
        return reached;
    }

    private List<TypeUsage> visit(ClrType type) {
        List<TypeUsage> found = List.of();
        try {
            boolean tooMany = type.definition() != null
                    && !KnownTypes.holdsItems(type)
                    && instantiations.merge(type.fullName(), 1, Integer::sum) > MAX_INSTANTIATIONS;
            if (tooMany || type.withAllParts().count() > MAX_TYPE_PARTS) {
                throw Refusal.ofInput(CSharpSpelling.withoutArguments(type.fullName())
                        + " holds ever larger forms of itself. Import a root that does not lead to it.");
            }
            found = rules.check(type);
            for (TypeUsage usage : found) {
                checkConstructor(usage);
            }
        } catch (Refusal refusal) {
            refusals.put(type, refusal);
        }
        uses.put(type, found);
        return found;
    }

    private void checkConstructor(TypeUsage usage) {
        try {
            if (!usage.isBase()) {
                rules.checkConstructor(usage.type());
            }
        } catch (Refusal refusal) {
            throw refusal.at(usage.place());
        }
    }

    /** Whatever leads to a refused type is refused, for the nearest reason. */
    private void spreadRefusals() {
        record User(ClrType type, String place) {}
        Map<ClrType, List<User>> users = new HashMap<>();
        uses.forEach((user, all) ->
                all.forEach(usage -> users.computeIfAbsent(usage.type().withoutNullable(), used -> new ArrayList<>())
                        .add(new User(user, usage.place()))));
        Deque<ClrType> waiting =
                uses.keySet().stream().filter(refusals::containsKey).collect(Collectors.toCollection(ArrayDeque::new));
        while (!waiting.isEmpty()) {
            ClrType refused = waiting.remove();
            Refusal refusal = Objects.requireNonNull(refusals.get(refused));
            boolean placed = !(typeKinds.of(refused) instanceof TypeKind.Unsupported);
            for (User user : users.getOrDefault(refused, List.of())) {
                if (refusals.putIfAbsent(user.type(), placed ? refusal : refusal.at(user.place())) == null) {
                    waiting.add(user.type());
                }
            }
        }
    }

    private boolean hasOwnName(ClrType type) {
        TypeKind typeKind = typeKinds.of(type);
        return (typeKind instanceof TypeKind.Composite || typeKind instanceof TypeKind.Enumeration)
                && Mark.on(type, Mark.Kind.TYPE).filter(Mark::anonymous).isEmpty();
    }

    /** Within one root's model, no two types may have one name in one namespace. */
    private void checkNames(ClrType root) {
        record Placed(ClrType type, String namespace) {}
        Map<String, ClrType> named = new HashMap<>();
        Set<Placed> reached = new HashSet<>();
        Deque<Placed> waiting = new ArrayDeque<>();
        if (!sharedNames.isEmpty()) {
            waiting.add(new Placed(
                    root.withoutNullable(),
                    Mark.on(root, Mark.Kind.ROOT).map(Mark::namespace).orElse("")));
        }
        while (!waiting.isEmpty()) {
            Placed next = waiting.remove();
            String namespace = Objects.requireNonNullElse(XmlTypeNames.namespace(next.type()), next.namespace());
            String name = XmlTypeNames.of(next.type());
            if (sharedNames.contains(name) && hasOwnName(next.type())) {
                ClrType rival = named.computeIfAbsent("{" + namespace + "}" + name, key -> next.type());
                Refusal.unless(
                        rival.equals(next.type()),
                        rival + " and " + next.type() + " both use the XML type name " + name + " in the namespace \""
                                + namespace + "\".");
            }
            boolean list = typeKinds.of(next.type()) instanceof TypeKind.Sequence;
            for (TypeUsage usage : uses.getOrDefault(next.type(), List.of())) {
                Placed used = new Placed(
                        usage.type().withoutNullable(),
                        Objects.requireNonNullElse(usage.namespace(), list ? next.namespace() : namespace));
                if (reached.add(used)) {
                    waiting.add(used);
                }
            }
        }
    }
}

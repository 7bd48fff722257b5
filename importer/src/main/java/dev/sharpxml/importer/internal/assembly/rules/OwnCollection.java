package dev.sharpxml.importer.internal.assembly.rules;

import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.metadata.MethodDefinition;
import dev.sharpxml.importer.internal.metadata.MethodReference;
import dev.sharpxml.importer.internal.metadata.TypeDefinition;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the items of a class that is a collection: by its indexer if it is an {@code ICollection}, else by its enumerator. */
final class OwnCollection {

    private static final Pattern ENUMERABLE = Pattern.compile(
            "System\\.Collections\\.(IEnumerable|Generic\\.I(Enumerable|Collection"
                    + "|List|Set|Dictionary|ReadOnly\\w+)`\\d|ObjectModel\\.ReadOnly\\w+`\\d|Generic\\.(Queue|Stack|LinkedList|SortedSet)`1)");
    private static final Pattern COLLECTION = Pattern.compile(
            "System\\.Collections\\.(ICollection|IList|\\w*CollectionBase|Queue|Stack"
                    + "|Specialized\\.Name\\w+|ObjectModel\\.ReadOnly\\w*Collection`1|Generic\\.(Queue|Stack|LinkedList|SortedSet)`1)");
    private static final Pattern DICTIONARY =
            Pattern.compile("System\\.Collections\\.(IDictionary|Hashtable|DictionaryBase|SortedList"
                    + "|\\w+\\.(?!I)(\\w*Dictionary|SortedList)`2|Specialized\\.(Hybrid|List|Ordered)Dictionary)");

    private final ClrType.Named type;
    private final Set<ClrType.Named> supertypes;

    /** The levels of the class above any collection of .NET's own. */
    private final List<ClrType.Named> ownLevels = new ArrayList<>();

    private TypeKind.@Nullable Sequence inherited;

    OwnCollection(ClrType.Named type, Set<ClrType.Named> supertypes) {
        this.type = type;
        this.supertypes = supertypes;
        for (ClrType.Named level : type.lineage()) {
            if (KnownTypes.typeKind(level) instanceof TypeKind.Sequence sequence) {
                inherited = sequence;
                break;
            }
            ownLevels.add(level);
        }
    }

    /** Null if it is no collection. */
    @Nullable
    TypeKind typeKind() {
        if (is(DICTIONARY)) {
            return new TypeKind.Unsupported(Reasons.isDictionary(type), true);
        }
        if (is(COLLECTION) || (inherited != null && inherited.kind() == TypeKind.Sequence.Kind.LIST)) {
            Optional<ClrType> item =
                    indexed().or(() -> Optional.ofNullable(inherited).map(TypeKind.Sequence::item));
            return item.isPresent()
                    ? withAdd(item.get(), item.get())
                    : new TypeKind.Unsupported(
                            new Refusal(
                                    type + " is an ICollection with no indexer (default accessor) that takes an int."),
                            true);
        }
        if (inherited != null) {
            return new TypeKind.Sequence(inherited.item(), inherited.kind(), true);
        }
        boolean isInterface = Objects.requireNonNull(type.definition()).isInterface();
        return is(ENUMERABLE) && !isInterface ? withAdd(enumerated(), ClrType.OBJECT) : null;
    }

    private boolean is(Pattern kind) {
        return supertypes.stream()
                .anyMatch(parent -> parent.fullName().startsWith("System.Collections.")
                        && kind.matcher(parent.fullName()).matches());
    }

    private Optional<ClrType> indexed() {
        String name = ownLevels.stream()
                .flatMap(level -> Stream.ofNullable(level.definition()))
                .flatMap(definition -> definition.attribute("System.Reflection.DefaultMemberAttribute").stream())
                .findFirst()
                .flatMap(attribute -> attribute.first(String.class))
                .orElse("Item");
        return methods("get_" + name)
                .filter(getter -> getter.parameters().equals(List.of(ClrType.INT32)))
                .findFirst()
                .map(MethodReference::returnType)
                .or(() -> argumentOf(supertypes.stream(), "System.Collections.ObjectModel.ReadOnlyCollection`1"));
    }

    private ClrType enumerated() {
        return methods("GetEnumerator")
                .filter(method -> method.parameters().isEmpty())
                .findFirst()
                .map(method -> current(method.returnType()))
                .or(() -> argumentOf(supertypes.stream(), "System.Collections.Generic.IEnumerable`1"))
                .orElse(ClrType.OBJECT);
    }

    private static ClrType current(ClrType enumerator) {
        TypeDefinition definition = enumerator.definition();
        if (definition == null) {
            return enumerator.parts().size() == 1 ? enumerator.parts().get(0) : ClrType.OBJECT;
        }
        return definition
                .property("Current")
                .map(current -> current.type().substitute(enumerator.parts(), List.of()))
                .orElse(ClrType.OBJECT);
    }

    private TypeKind withAdd(ClrType item, ClrType fallback) {
        for (ClrType candidate : List.of(item, fallback)) {
            boolean inheritsAdd = inherited != null && TypeKinds.isAssignable(inherited.item(), candidate);
            if (inheritsAdd
                    || methods("Add")
                            .anyMatch(add -> add.parameters().size() == 1
                                    && TypeKinds.isAssignable(add.parameters().get(0), candidate))) {
                return new TypeKind.Sequence(candidate, TypeKind.Sequence.Kind.LIST, true);
            }
        }
        return new TypeKind.Unsupported(
                new Refusal(type + " is a collection that does not implement Add(" + item + ")."), true);
    }

    private Stream<MethodReference> methods(String name) {
        return ownLevels.stream()
                .flatMap(level -> Stream.ofNullable(level.definition())
                        .flatMap(definition -> definition.methods(name).stream())
                        .filter(MethodDefinition::isPublic)
                        .map(method -> method.in(level)));
    }

    private static Optional<ClrType> argumentOf(Stream<ClrType.Named> types, String fullName) {
        return types.filter(parent -> parent.is(fullName))
                .flatMap(parent -> parent.parts().stream())
                .findFirst();
    }
}

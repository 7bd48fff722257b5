package dev.sharpxml.importer.internal.assembly.rules;

import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.metadata.Definition;
import dev.sharpxml.importer.internal.metadata.TypeDefinition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The members that one class or struct declares, in the order in which XmlSerializer writes them.
 *
 * @param written those that are in the XML and that no base class has put there
 * @param redeclared those that hide or override one of a base class's, whose place they keep
 * @param leftOut the other public ones: ignored, obsolete or read-only
 */
public record Members(List<Member> written, List<Member> redeclared, List<Member> leftOut) {

    /** Finds them, and remembers them. */
    public static final class Finder {
        private final TypeKinds typeKinds;
        private final Map<ClrType.Named, Members> found = new HashMap<>();

        public Finder(TypeKinds typeKinds) {
            this.typeKinds = typeKinds;
        }

        public Members of(ClrType.Named type) {
            Members members = found.get(type);
            if (members == null) {
                members = find(type);
                found.put(type, members);
            }
            return members;
        }

        /** The base class, if it is one that has members to find. */
        public Optional<ClrType.Named> baseOf(ClrType.Named type) {
            return type.lineage().stream()
                    .skip(1)
                    .findFirst()
                    .filter(base -> !KnownTypes.isEmptyBase(base) && typeKinds.of(base) instanceof TypeKind.Composite);
        }

        /** What the bases of a type write, the topmost first. */
        public List<Member> inherited(ClrType.Named type) {
            List<Member> inherited = new ArrayList<>();
            for (Optional<ClrType.Named> base = baseOf(type); base.isPresent(); base = baseOf(base.get())) {
                inherited.addAll(0, of(base.get()).written());
            }
            return inherited;
        }

        private Members find(ClrType.Named type) {
            TypeDefinition definition = Objects.requireNonNull(type.definition());
            Set<String> inherited = inherited(type).stream().map(Member::name).collect(Collectors.toSet());
            Members members = new Members(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
            Stream.<Definition>concat(definition.fields().stream(), definition.properties().stream())
                    .flatMap(candidate -> Member.of(type, candidate).stream())
                    .forEach(member -> (!isWritten(member)
                                    ? members.leftOut
                                    : inherited.contains(member.name()) ? members.redeclared : members.written)
                            .add(member));
            return members;
        }

        /** Tools that make C# from a sample document add this member, which .NET neither reads nor writes. */
        private static boolean isDefaultNamespace(Member member) {
            return member.marks(Mark.Kind.ATTRIBUTE).stream()
                    .anyMatch(mark -> mark.nameOr(member.name()).equals("xmlns"));
        }

        private boolean isWritten(Member member) {
            if (typeKinds.isLeftOut(member.definition()) || isDefaultNamespace(member)) {
                return false;
            }
            return !member.isReadOnly()
                    || typeKinds.isFilledInPlace(member.type())
                    || (typeKinds.of(member.type()) instanceof TypeKind.Unsupported unsupported
                            && unsupported.evenReadOnly());
        }
    }
}

package dev.sharpxml.importer.internal.assembly;

import dev.sharpxml.importer.internal.assembly.rules.Platform;
import dev.sharpxml.importer.internal.assembly.rules.Scalar;
import dev.sharpxml.importer.internal.metadata.Assembly;
import dev.sharpxml.importer.internal.metadata.AssemblySet;
import dev.sharpxml.importer.internal.metadata.CSharpSpelling;
import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.metadata.TypeDefinition;
import dev.sharpxml.importer.internal.metadata.TypeReference;
import dev.sharpxml.importer.internal.result.ImportException;
import dev.sharpxml.importer.internal.result.Report;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the type that a user means by a name as C# spells it, such as {@code Shop.Page<Order>[]}. */
final class TypeNames {

    private static final int MAX_TOKENS = 200;
    private static final Pattern TOKEN = Pattern.compile("[<>,?]|\\[\\s*]|[^<>,?\\[\\s]+|\\S");

    /** .NET's own types that can be a root or an argument, and whose assembly is seldom at hand. */
    private static final List<String> USUAL = Stream.concat(
                    Stream.of(Scalar.values()).map(Scalar::fullName),
                    Stream.of(
                            "System.Object",
                            "System.Nullable`1",
                            "System.DayOfWeek",
                            "System.Xml.XmlElement",
                            "System.Xml.XmlNode",
                            "System.Xml.Linq.XElement",
                            "System.Collections.ArrayList",
                            "System.Collections.Generic.List`1",
                            "System.Collections.Generic.HashSet`1",
                            "System.Collections.Generic.IEnumerable`1",
                            "System.Collections.Generic.IList`1",
                            "System.Collections.Generic.ICollection`1",
                            "System.Collections.Generic.IReadOnlyList`1",
                            "System.Collections.Generic.IReadOnlyCollection`1",
                            "System.Collections.Generic.Dictionary`2",
                            "System.Collections.Generic.KeyValuePair`2",
                            "System.Collections.ObjectModel.Collection`1",
                            "System.Collections.ObjectModel.ObservableCollection`1"))
            .toList();

    private final AssemblySet assemblies;

    /** By the last part of their names. Those of the named assemblies come first, and the rest are opened only if need be. */
    private final List<Supplier<Map<String, List<TypeReference>>>> scopes;

    private final Map<Integer, Map<String, List<TypeReference>>> opened = new HashMap<>();
    private final Set<String> missing = new TreeSet<>();

    TypeNames(AssemblySet assemblies) {
        this.assemblies = assemblies;
        this.scopes = List.of(
                () -> index(assemblies.named().stream().flatMap(TypeNames::typesOf)),
                () -> index(referenced().stream().flatMap(TypeNames::typesOf)),
                () -> index(USUAL.stream().map(TypeReference::unresolved)));
    }

    ClrType parse(String text) {
        Deque<String> tokens = TOKEN.matcher(text)
                .results()
                .map(MatchResult::group)
                .limit(MAX_TOKENS + 1)
                .collect(Collectors.toCollection(ArrayDeque::new));
        ClrType type = tokens.size() > MAX_TOKENS ? null : type(tokens);
        if (type == null || !tokens.isEmpty()) {
            throw new ImportException(
                    "\"" + text
                            + "\" is not a type as C# spells it. Give one such as Shop.Order, 'Shop.Page<Shop.Order>' or 'Shop.Order[]'.");
        }
        return Endpoints.asRoot(type);
    }

    private @Nullable ClrType type(Deque<String> tokens) {
        StringBuilder name = new StringBuilder();
        List<ClrType> arguments = new ArrayList<>();
        do {
            String word = tokens.poll();
            if (word == null || "<>,?[".indexOf(word.charAt(0)) >= 0) {
                return null;
            }
            name.append(word);
            if (accept(tokens, "<")) {
                do {
                    arguments.add(type(tokens));
                } while (accept(tokens, ","));
                if (arguments.contains(null) || !accept(tokens, ">")) {
                    return null;
                }
            }
        } while (!tokens.isEmpty() && tokens.element().startsWith("."));
        ClrType type = find(name.toString().replaceFirst("^global::", ""), arguments);
        while (!tokens.isEmpty() && tokens.element().matches("\\?|\\[\\s*]")) {
            boolean isArray = !tokens.remove().equals("?");
            type = isArray
                    ? new ClrType.Array(type, 1)
                    : type.isValueType() ? ClrType.system("Nullable`1", true).withArguments(List.of(type)) : type;
        }
        return type;
    }

    private static boolean accept(Deque<String> tokens, String expected) {
        return expected.equals(tokens.peek()) && tokens.remove(expected);
    }

    private ClrType find(String given, List<ClrType> arguments) {
        Optional<ClrType.Named> keyword = CSharpSpelling.ofKeyword(given).filter(type -> arguments.isEmpty());
        if (keyword.isPresent()) {
            return keyword.get();
        }
        String name = CSharpSpelling.withoutArguments(given);
        List<TypeReference> otherArity = new ArrayList<>();
        for (int i = 0; i < scopes.size(); i++) {
            List<TypeReference> alike = scope(i).getOrDefault(lastPart(name), List.of()).stream()
                    .filter(type -> ("." + spelling(type)).endsWith("." + name))
                    .toList();
            List<TypeReference> fitting = alike.stream()
                    .filter(type -> arity(type) == arguments.size())
                    .toList();
            List<TypeReference> found = fitting.stream()
                    .filter(type -> spelling(type).equals(name))
                    .findFirst()
                    .map(List::of)
                    .orElse(fitting);
            if (found.stream().map(TypeNames::spelling).distinct().count() > 1) {
                throw new ImportException(Report.printable("\"" + given + "\" could be "
                        + found.stream().map(TypeNames::spelling).collect(Collectors.joining(" or "))
                        + ". Give its full name."));
            }
            if (!found.isEmpty()) {
                return named(found.get(0), arguments);
            }
            otherArity.addAll(alike);
        }
        throw new ImportException(Report.printable(
                otherArity.isEmpty()
                        ? notFound(name)
                        : spelling(otherArity.get(0)) + " has the wrong number of type arguments: it takes "
                                + arity(otherArity.get(0)) + ". Give them as in 'Shop.Page<Shop.Order>'."));
    }

    private static ClrType named(TypeReference reference, List<ClrType> arguments) {
        TypeDefinition definition = reference.definition();
        ClrType.Named type =
                new ClrType.Named(reference, List.copyOf(arguments), definition != null && definition.isValueType());
        Scalar scalar = Scalar.of(type);
        return scalar == null ? type : new ClrType.Named(reference, List.of(), scalar.isValueType());
    }

    private String notFound(String name) {
        String wanted = name.toLowerCase(Locale.ROOT);
        Optional<String> nearest = IntStream.range(0, scopes.size())
                .mapToObj(this::scope)
                .flatMap(scope -> scope.values().stream().flatMap(List::stream))
                .map(TypeNames::spelling)
                .filter(candidate -> !candidate.contains("<"))
                .max(Comparator.comparing((String candidate) ->
                                likeness(lastPart(wanted), lastPart(candidate.toLowerCase(Locale.ROOT))) * 2
                                        + likeness(wanted, candidate.toLowerCase(Locale.ROOT)))
                        .thenComparing(Comparator.reverseOrder()));
        return assemblies.named().get(0).file() + " and the assemblies that it refers to have no type " + name + "."
                + nearest.map(candidate -> " The nearest is " + candidate + ".").orElse("")
                + (missing.isEmpty()
                        ? ""
                        : " If it is in " + String.join(" or ", missing)
                                + ", give the folder of that with --reference.");
    }

    /** The share of letters and of pairs of letters that two names have in common, which survives slips and swaps. */
    private static double likeness(String one, String other) {
        Set<String> left = fragments(one);
        Set<String> right = fragments(other);
        return (double) left.stream().filter(right::contains).count() / (left.size() + right.size());
    }

    private static Set<String> fragments(String name) {
        String padded = " " + name + " ";
        return IntStream.range(0, padded.length() - 1)
                .boxed()
                .flatMap(at -> Stream.of(padded.substring(at, at + 1), padded.substring(at, at + 2)))
                .collect(Collectors.toSet());
    }

    private Map<String, List<TypeReference>> scope(int index) {
        return opened.computeIfAbsent(index, key -> scopes.get(key).get());
    }

    /** The program's other assemblies, nearest first. */
    private List<Assembly> referenced() {
        List<Assembly> reached = new ArrayList<>(assemblies.named());
        for (int i = 0; i < reached.size(); i++) {
            for (Assembly.Dependency dependency : reached.get(i).dependencies()) {
                if (!Platform.supplies(dependency.name())) {
                    assemblies
                            .find(dependency.name())
                            .ifPresentOrElse(
                                    found -> Stream.of(found)
                                            .filter(assembly -> !reached.contains(assembly))
                                            .forEach(reached::add),
                                    () -> missing.add(dependency.name() + ".dll"));
                }
            }
        }
        return reached.subList(assemblies.named().size(), reached.size());
    }

    private static Stream<TypeReference> typesOf(Assembly assembly) {
        return Stream.concat(
                assembly.types().stream().map(TypeDefinition::reference),
                assembly.forwardedTypes().entrySet().stream()
                        .map(moved -> assembly.reference(moved.getKey(), moved.getValue())));
    }

    private static Map<String, List<TypeReference>> index(Stream<TypeReference> types) {
        return types.collect(Collectors.groupingBy(type -> lastPart(spelling(type))));
    }

    private static String spelling(TypeReference type) {
        return CSharpSpelling.withoutArguments(type.fullName());
    }

    private static String lastPart(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    private static int arity(TypeReference type) {
        return Pattern.compile("`(\\d{1,4})")
                .matcher(type.fullName())
                .results()
                .mapToInt(match -> Integer.parseInt(match.group(1)))
                .sum();
    }
}

package dev.sharpxml.importer.internal.assembly.rules;

import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.metadata.TypeReference;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What XmlSerializer does with .NET's own types, whose assemblies are seldom beside a program. */
public final class KnownTypes {

    public static final String NAMESPACES = "System.Xml.Serialization.XmlSerializerNamespaces";

    private static final Map<String, TypeKind> BY_NAME = Map.ofEntries(
            Map.entry("System.Object", TypeKind.Special.OBJECT),
            Map.entry("System.Xml.XmlNode", TypeKind.Special.NODE),
            Map.entry("System.Xml.XmlElement", TypeKind.Special.ELEMENT),
            Map.entry("System.Xml.Linq.XElement", TypeKind.Special.ELEMENT),
            Map.entry("System.Xml.XmlDocument", TypeKind.Special.DOCUMENT),
            Map.entry("System.Xml.XmlCDataSection", TypeKind.Special.CDATA),
            Map.entry("System.Xml.XmlText", TypeKind.Special.TEXT),
            Map.entry("System.Xml.XmlComment", TypeKind.Special.NODE),
            Map.entry("System.Xml.XmlAttribute", TypeKind.Special.ATTRIBUTE),
            Map.entry(
                    "System.DayOfWeek",
                    enumeration("Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday")),
            Map.entry("System.DateTimeKind", enumeration("Unspecified", "Utc", "Local")),
            Map.entry("System.Data.DataSet", new TypeKind.SelfWriting(false)),
            Map.entry("System.Data.DataTable", new TypeKind.SelfWriting(false)),
            Map.entry("System.Data.TypedTableBase`1", new TypeKind.SelfWriting(false)),
            Map.entry("System.Xml.Schema.XmlSchema", new TypeKind.SelfWriting(false)));

    /** Each holds its last type argument, or objects if it has none. */
    private static final Set<String> LISTS = Set.of(
            "System.Collections.ArrayList",
            "System.Collections.IList",
            "System.Collections.Generic.List`1",
            "System.Collections.Immutable.ImmutableArray`1",
            "System.Collections.Immutable.ImmutableList`1",
            "System.Collections.ObjectModel.Collection`1",
            "System.Collections.ObjectModel.KeyedCollection`2",
            "System.Collections.ObjectModel.ObservableCollection`1",
            "System.Collections.Generic.SynchronizedCollection`1",
            "System.ComponentModel.BindingList`1",
            "System.Data.Linq.EntitySet`1");

    /** Bases that give a class nothing to write. */
    private static final Set<String> EMPTY_BASES = Set.of(
            "System.Object", "System.ValueType", "System.EventArgs", "System.MarshalByRefObject", "System.Attribute");

    private static final Pattern INTERFACE = Pattern.compile("I[A-Z][a-z].*");
    private static final Pattern DICTIONARY = Pattern.compile(".*Dictionary|Hashtable|SortedList|DictionaryBase");
    private static final Pattern OTHER_COLLECTION = Pattern.compile(
            "System\\.(Array|Collections\\.(\\w+\\.)?(\\w*(Queue|Stack|Bag|Collection|CollectionBase)|LinkedList|SortedSet|BitArray)(`\\d)?)");
    private static final Pattern WITHOUT_CONSTRUCTOR = Pattern.compile("System\\.(Uri|TimeZoneInfo|Tuple|Action|Func"
            + "|EventHandler|MulticastDelegate|Globalization\\.(Culture|Region)Info|Net\\.(IPAddress|IPEndPoint|Mail\\.MailAddress)"
            + "|IO\\.(File|Directory)Info|Drawing\\.(Font|Bitmap))(`\\d+)?");

    private KnownTypes() {}

    /** Whether it is one of .NET's own types that hold just what is added to them. */
    public static boolean holdsItems(ClrType type) {
        return type.is(NAMESPACES) || (type instanceof ClrType.Named named && sequence(named) != null);
    }

    public static ClrType listOf(ClrType item) {
        return new ClrType.Named(TypeReference.unresolved("System.Collections.Generic.List`1"), List.of(item), false);
    }

    /** Whether a type whose assembly is absent is named as .NET names interfaces. */
    public static boolean isInterfaceByName(ClrType.Named type) {
        return INTERFACE.matcher(type.reference().simpleName()).matches();
    }

    public static boolean isEmptyBase(ClrType type) {
        return EMPTY_BASES.contains(type.fullName());
    }

    /** The shape of a type that is known by its name, whether or not its assembly is at hand. */
    static @Nullable TypeKind typeKind(ClrType.Named type) {
        return BY_NAME.getOrDefault(type.fullName(), sequence(type));
    }

    /** What the name of an absent type tells against it. */
    static TypeKind.@Nullable Unsupported fault(ClrType.Named type) {
        String name = type.reference().simpleName();
        if (isInterfaceByName(type)) {
            boolean untyped = type.is("System.Collections.IDictionary") || type.is("System.Collections.ICollection");
            return new TypeKind.Unsupported(Reasons.isInterface(type), untyped);
        }
        if (type.fullName().startsWith("System.Collections.")
                && DICTIONARY.matcher(name).matches()) {
            return new TypeKind.Unsupported(Reasons.isDictionary(type), true);
        }
        if (OTHER_COLLECTION.matcher(type.fullName()).matches()) {
            return new TypeKind.Unsupported(
                    new Refusal(type + " is a collection without both an Add method and an indexer."), true);
        }
        if (WITHOUT_CONSTRUCTOR.matcher(type.fullName()).matches()) {
            return new TypeKind.Unsupported(Reasons.lacksConstructor(type), false);
        }
        if (type.fullName().matches("System\\.(\\w+\\.)*\\w*Exception")) {
            return new TypeKind.Unsupported(
                    new Refusal(type + " has the member Data, which implements IDictionary."), false);
        }
        return type.is("System.Type")
                ? new TypeKind.Unsupported(new Refusal("System.Type is not supported."), false)
                : null;
    }

    private static TypeKind.@Nullable Sequence sequence(ClrType.Named type) {
        ClrType item = type.parts().isEmpty()
                ? ClrType.OBJECT
                : type.parts().get(type.parts().size() - 1);
        return switch (type.fullName()) {
            case "System.Collections.Generic.HashSet`1" ->
                new TypeKind.Sequence(item, TypeKind.Sequence.Kind.SET, false);

            case "System.Collections.Specialized.StringCollection" ->
                new TypeKind.Sequence(ClrType.STRING, TypeKind.Sequence.Kind.LIST, false);
            default ->
                LISTS.contains(type.fullName())
                        ? new TypeKind.Sequence(item, TypeKind.Sequence.Kind.LIST, false)
                        : null;
        };
    }

    private static TypeKind enumeration(String... names) {
        return new TypeKind.Enumeration(
                false,
                false,
                IntStream.range(0, names.length)
                        .mapToObj(number -> new TypeKind.Constant(names[number], number, names[number], false))
                        .toList());
    }
}

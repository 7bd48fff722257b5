package dev.sharpxml.importer.internal.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the sources say beyond the XML that Mono can check: comments, nullness, and the rules of newer .NETs. */
class SourcesTest extends MonoTestBase {

    @Test
    void aPlainModelNeedsNoAnnotation() throws Exception {
        Path library = library("Plain", """
                public enum Status { Open }
                public class Line { public int Count { get; set; } }
                [XmlRoot("Order"), XmlType("Order")]
                public class Order
                {
                    [XmlElement("OrderID", DataType = "string")] public string OrderID { get; set; }
                    [XmlArray("Lines"), XmlArrayItem("Line")] public List<Line> Lines { get; } = new List<Line>();
                    public Status Status { get; set; }
                }
                """);

        importing(library).succeeded();

        assertThat(java("Order") + java("Line") + java("Status"))
                .doesNotContain("@")
                .contains(
                        "private String orderID;",
                        "private final List<Line> lines = new ArrayList<>();",
                        "Status status = Status.Open;");
    }

    @Test
    void xmlCommentsBecomeJavadoc() throws Exception {
        Path library = library("Documented", """
                /// <summary>An order, with <see cref="Kind"/> and <c>a &lt; b</c>.<para>Or <see cref="Uri"/>.</para></summary>
                /// <remarks>Never <see langword="null"/>.</remarks>
                [XmlRoot] public class Order
                {
                    /// <summary>Ends */ early \\u000a @deprecated</summary>
                    public Kind Kind { get; set; }
                    public int Total => 0;
                }
                public enum Kind {
                    /// <summary>The usual.</summary>
                    Plain
                }
                """, "-doc:" + work.resolve("bin/Documented.xml"));

        importing(library).succeeded();

        assertThat(java("Order"))
                .contains(
                        "An order, with {@link Kind} and {@code a < b}.",
                        "<p>Or {@code Uri}.",
                        "<p>Never {@code null}.")
                .contains("Ends *&#47; early", "In .NET it also has Total, which is not in the XML.");
        assertThat(java("Kind")).contains("The usual.");
        compileImported();
    }

    @Test
    void commentsThatCannotBeReadCostOnlyTheJavadoc() throws Exception {
        Path library = library("Documented", "[XmlRoot] public class Order { }");
        Path secret = Files.writeString(work.resolve("secret.txt"), "hidden text");
        Files.writeString(
                work.resolve("bin/Documented.xml"),
                "<!DOCTYPE doc [<!ENTITY e SYSTEM '" + secret.toUri()
                        + "'>]><doc><member name='T:Order'><summary>&e;</summary></member></doc>");

        assertThat(importing(library).succeeded().err()).contains("Warning: the comments in");
        assertThat(java("Order")).doesNotContain("hidden text");
    }

    /** Mono's compiler has no nullable reference types, so the attributes that Microsoft's would emit are spelt out. */
    @Test
    void nullableAnnotationsBecomeJSpecifys() throws Exception {
        Path library = library("Nullable", """
                using System.Runtime.CompilerServices;
                namespace System.Runtime.CompilerServices
                {
                    class NullableAttribute : Attribute { public NullableAttribute(byte flag) { } public NullableAttribute(byte[] flags) { } }
                    class NullableContextAttribute : Attribute { public NullableContextAttribute(byte flag) { } }
                }
                [XmlRoot, NullableContext(1)] public class Order
                {
                    public string Name { get; set; }
                    [Nullable(2)] public string Note { get; set; }
                    [Nullable(new byte[] { 1, 2 })] public List<string> Tags { get; set; }
                    [Nullable(new byte[] { 2, 1 })] public string[] Codes { get; set; }
                    public int? Floor { get; set; }
                    public Old Old { get; set; }
                }
                public class Old { public string Name; public int? Floor; }
                """);

        importing(library).succeeded();

        assertThat(java("Order"))
                .contains(
                        "@NullMarked",
                        "private String name;",
                        "private @Nullable String note;",
                        "private List<@Nullable String> tags;",
                        "private String @Nullable [] codes;",
                        "private @Nullable Integer floor;");
        assertThat(java("Old")).doesNotContain("jspecify");
        compileImported();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            .NETFramework,Version=v4.8  | true  | like(DotNet.FRAMEWORK)
            .NETCoreApp,Version=v8.0    | true  | like(DotNet.CURRENT)
            .NETCoreApp,Version=v10.0   | false | like(DotNet.CURRENT)
            .NETStandard,Version=v2.0   | true  | Drill.Cord: It is [Obsolete]
            """)
    void obsoleteMembersAreTreatedAsTheAssemblysDotNetTreatsThem(String target, boolean leftOut, String said)
            throws Exception {
        Path library = library("Tools", """
                [assembly: System.Runtime.Versioning.TargetFramework("%s")]
                [XmlRoot] public class Drill { [Obsolete("Use a battery.")] public string Cord; }
                """.formatted(target));

        assertThat(importing(library).succeeded().err()).contains(said);
        assertThat(java("Drill").contains("@XmlIgnore")).isEqualTo(leftOut);
        assertThat(java("Drill")).contains("Obsolete: Use a battery.");
    }

    @Test
    void clocksAndSpansAreCarriedOver() throws Exception {
        Path library = library("Times", """
                [assembly: System.Runtime.Versioning.TargetFramework(".NETCoreApp,Version=v10.0")]
                [XmlRoot] public class Shift
                {
                    public TimeSpan Open = TimeSpan.FromHours(1.5), Odd = new TimeSpan(1), Parsed = TimeSpan.Parse("1.02:00:00");
                    [System.ComponentModel.DefaultValue(typeof(TimeSpan), "00:05:00")] public TimeSpan Break;
                    public DateTime Seen = DateTime.UtcNow, Due = DateTime.Today.AddDays(30);
                    public DateTimeOffset Booked = new DateTimeOffset(2001, 2, 3, 4, 5, 6, TimeSpan.FromHours(2));
                    public string Key = Guid.NewGuid().ToString("N");
                    public bool ShouldSerializeOpen() => Open > TimeSpan.Zero && Booked != DateTimeOffset.MinValue;
                }
                """);

        assertThat(importing(library).succeeded().err()).doesNotContain("a look");

        assertThat(java("Shift"))
                .contains(
                        "open = Duration.ofMinutes(90);",
                        "odd = Duration.parse(\"PT0.0000001S\");",
                        "parsed = Duration.ofHours(26);",
                        "@XmlDefaultValue(\"PT5M\")",
                        "seen = XmlDateTime.of(Instant.now());",
                        "due = XmlDateTime.of(OffsetDateTime.now().truncatedTo(ChronoUnit.DAYS).plusDays(30));",
                        "booked = LocalDateTime.of(2001, 2, 3, 4, 5, 6).atOffset(ZoneOffset.of(\"+02:00\"));",
                        "key = UUID.randomUUID().toString().replace(\"-\", \"\");",
                        "return open.compareTo(Duration.ZERO) > 0 && !booked.isEqual(");
        compileImported();
    }

    @Test
    void whatIsNotCarriedOverIsListed() throws Exception {
        Path library = library("Odd", """
                public class MoneyAttribute : XmlElementAttribute { public MoneyAttribute() : base("money") { } }
                [XmlRoot] public class Order : System.ComponentModel.CancelEventArgs
                {
                    [Money] public decimal Total;
                    public TimeSpan Wait;
                    public Version Version;
                    [System.ComponentModel.DefaultValue("many")] public int Count;
                    public Order Next;
                    public Order() { Next = new Order(1); }
                    Order(int count) { Count = count; }
                    static object Overrides() => new XmlAttributeOverrides();
                }
                """);

        assertThat(importing(library).succeeded().err())
                .contains(
                        "Order: Its base class System.ComponentModel.CancelEventArgs is in System, which was not found",
                        "Order.Total: Its attribute MoneyAttribute extends one of XmlSerializer's",
                        "Order.Wait: The assembly's .NET writes a System.TimeSpan as an empty element",
                        "System.Version: It is in mscorlib, which was not found",
                        "Order.Count: Its [DefaultValue] of \"many\"",
                        "Order.Next: Its initial value uses another constructor of Order",
                        "uses XmlAttributeOverrides");
        compileImported();
    }
}

package dev.sharpxml.importer.internal.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.importer.testing.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Which types are imported, from which assemblies, and what is advised. */
class RootsTest extends MonoTestBase {

    private static final String MVC = """
            namespace Microsoft.AspNetCore.Mvc
            {
                public class ControllerBase { }
                public interface IActionResult { }
                public class ActionResult<T> { }
                public class NonActionAttribute : Attribute { }
                public class FromQueryAttribute : Attribute { }
                [AttributeUsage(AttributeTargets.All, AllowMultiple = true)]
                public class ProducesResponseTypeAttribute : Attribute
                {
                    public ProducesResponseTypeAttribute(int status) { }
                    public ProducesResponseTypeAttribute(Type type, int status) { }
                    public Type Type { get; set; }
                }
            }
            """;

    private static final String MODELS = """
            namespace Shop
            {
                [XmlRoot] public class Order { public Line[] Lines; }
                public class Line { public int Count; }
                public class Page<T> { public List<T> Items; public class Entry { public T Item; } }
                public class Rush : Order { }
            }
            namespace Shop.Old { public class Line { public int Count; } }
            """;

    @Test
    void controllersGiveWhatTheyTakeAndReturn() throws Exception {
        Path mvc = library("Microsoft.AspNetCore.Mvc.Core", MVC);
        Path api = library("Api", """
                using Microsoft.AspNetCore.Mvc;
                public class A { } public class B { } public class C { } public class D { } public class E { } public class F { }
                public class Query { } public class Helper { } public interface IStore { }
                public class JsonOnly { public Dictionary<string, int> Counts; }
                [XmlRoot] public class Unused { }
                public abstract class Crud<T> : ControllerBase { public T Get(int id) => default(T); }
                public class Things : Crud<A>
                {
                    public Task<ActionResult<IEnumerable<B>>> All([FromQuery] Query query, IStore store) => null;
                    public Task Post(Guid id, C body, System.Threading.CancellationToken token) => null;
                    [ProducesResponseType(typeof(List<D>), 200), ProducesResponseType(404, Type = typeof(E))]
                    public IActionResult Find() => null;
                    public JsonOnly Counts() => null;
                    [NonAction] public Helper Help() => null;
                    F Hidden() => null;
                }
                """, "-r:" + mvc);
        Files.delete(mvc);

        Run run = importing(api).succeeded();

        assertThat(run.out().lines())
                .containsExactlyInAnyOrder(
                        "A -> p.A",
                        "System.Collections.Generic.List<B> -> java.util.List<p.B>",
                        "C -> p.C",
                        "System.Collections.Generic.List<D> -> java.util.List<p.D>",
                        "E -> p.E");
        assertThat(run.err())
                .contains("like(DotNet.ASP_NET_CORE)", "JsonOnly: Not imported.", "implements IDictionary");
    }

    @Test
    void webApiIsWarnedOfItsDefaultSerializer() throws Exception {
        Path http = library("System.Web.Http", "namespace System.Web.Http { public class ApiController { } }");
        Path api = library(
                "Api",
                "public class A { } public class Things : System.Web.Http.ApiController { public A Get() => null; }",
                "-r:" + http);

        Run run = importing(api).succeeded();

        assertThat(run.out().lines()).containsExactly("A -> p.A");
        assertThat(run.err()).contains("like(DotNet.WEB_API)", "UseXmlSerializer");
    }

    @Test
    void webMethodsGiveWhatTheyTakeAndReturn() throws Exception {
        Path service = library("Service", """
                namespace System.Web.Services { class WebMethodAttribute : Attribute { } }
                public class A { } public class B { } public class C { }
                public class Service
                {
                    [System.Web.Services.WebMethod] public A[] Find(string name, ref B filter) => null;
                    public C Other() => null;
                }
                """);

        Run run = importing(service).succeeded();

        assertThat(run.out().lines()).containsExactly("A[] -> p.A[]", "B -> p.B");
        assertThat(run.err()).contains("like(DotNet.FRAMEWORK)");
    }

    @Test
    void otherwiseTheTypesWithXmlRootAreTheRoots() throws Exception {
        String service = """
                namespace System.Web.Services { class WebMethodAttribute : Attribute { } }
                public class Service { [System.Web.Services.WebMethod] public string Ping() => "OK"; }
                """;

        Run run = importing(library("Models", MODELS + service)).succeeded();

        assertThat(run.out().lines()).containsExactly("Shop.Order -> p.Order");
        assertThat(run.err()).contains("Shop.Rush has an imported base class", "include(");
    }

    @Test
    void otherwiseTheCandidatesAreListed() throws Exception {
        Path library = library(
                "Models",
                "public class Line { public int A; } public class Order { public Line Line; } public class Tool { }");

        assertThat(importing(library).refusal())
                .contains("--type")
                .containsIgnoringWhitespaces("likeliest first: Order Line")
                .doesNotContain("Tool");
        assertThat(out()).doesNotExist();
    }

    @Test
    void typesAreNamedAsCSharpSpellsThem() throws Exception {
        Path library = library("Models", MODELS);

        Run run = importing(
                        library,
                        "--type",
                        "Shop.Page< Shop.Order >[]",
                        "--type",
                        "List<uint?>",
                        "--type",
                        "Page<int>.Entry",
                        "--type",
                        "Old.Line")
                .succeeded();

        assertThat(run.out().lines())
                .containsExactly(
                        "Shop.Page<Shop.Order>[] -> p.Page<p.Order>[]",
                        "List<uint?> -> java.util.List<dev.sharpxml.XmlUnsignedInt>",
                        "Page<int>.Entry -> p.EntryOfInt32",
                        "Old.Line -> p.old.Line");
        compileImported();
    }

    @Test
    void aWrongNameGetsTheRemedy() throws Exception {
        Path library = library("Models", MODELS);

        assertThat(importing(library, "--type", "Shop.Ordre").refusal())
                .contains("no type Shop.Ordre. The nearest is Shop.Order.");
        assertThat(importing(library, "--type", "Line").refusal()).contains("could be Shop.Line or Shop.Old.Line");
        assertThat(importing(library, "--type", "Page").refusal())
                .contains("Shop.Page has the wrong number of type arguments: it takes 1");
        assertThat(importing(library, "--type", "Page<int").refusal()).contains("is not a type as C# spells it");
    }

    @Test
    void aNamespaceCanHaveAPackageOfItsOwn() throws Exception {
        Run run = importing(
                        library("Models", MODELS),
                        "--type",
                        "Old.Line",
                        "--type",
                        "Order",
                        "--package",
                        "Shop.Old=legacy")
                .succeeded();

        assertThat(run.out().lines()).containsExactly("Old.Line -> legacy.Line", "Order -> p.Order");
    }

    @Test
    void referencesAreFoundBesideTheAssemblyOrWhereTheUserSays() throws Exception {
        Path models = library("Models", MODELS);
        Path api = library("Api", "[XmlRoot] public class Reply { public Shop.Order Order; }", "-r:" + models);
        Path elsewhere =
                Files.move(models, Files.createDirectory(work.resolve("lib")).resolve("models.DLL"));

        assertThat(importing(api).refusal())
                .contains("Reply.Order: Shop.Order is in the assembly Models, which was not found", "--reference");
        assertThat(importing(api, "--type", "Shop.Order").refusal()).contains("If it is in Models.dll");
        assertThat(out()).doesNotExist();
        assertThat(importing(api, "--reference", elsewhere.getParent(), "--type", "Reply", "--type", "Shop.Line")
                        .succeeded()
                        .out())
                .contains("Shop.Line -> p.shop.Line");
    }

    @Test
    void aForwardedTypeIsFollowed() throws Exception {
        Path api = library(
                "Api",
                "[XmlRoot] public class Reply { public Shop.Page<string>.Entry Entry; }",
                "-r:" + library("Old", MODELS));
        library(
                "Old",
                "[assembly: System.Runtime.CompilerServices.TypeForwardedTo(typeof(Shop.Page<>))]",
                "-r:" + library("New", MODELS));

        importing(api).succeeded();

        assertThat(java("shop.Entry")).contains("class Entry<T>", "private T item;");
    }
}

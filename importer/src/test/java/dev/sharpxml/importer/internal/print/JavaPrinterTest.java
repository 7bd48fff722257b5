package dev.sharpxml.importer.internal.print;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.annotation.XmlText;
import dev.sharpxml.importer.internal.source.Annotation;
import dev.sharpxml.importer.internal.source.Code;
import dev.sharpxml.importer.internal.source.Doc;
import dev.sharpxml.importer.internal.source.JavaClass;
import dev.sharpxml.importer.internal.source.JavaClass.Kind;
import dev.sharpxml.importer.internal.source.JavaNames;
import dev.sharpxml.importer.internal.source.JavaType;
import dev.sharpxml.importer.internal.source.Method;
import dev.sharpxml.importer.internal.source.Property;
import dev.sharpxml.importer.testing.Javac;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaPrinterTest {
    private static final String AWKWARD =
            "*/ \\u000a \\\\u002a/ \" \r\n $T @deprecated {@link <b> & \u202e \ud800 \0 é /*";

    @TempDir
    Path folder;

    @Test
    void printsABean() {
        JavaClass order = type("Order", Kind.CLASS)
                .add(Doc.of("An order.\n\nIt has ").code("lines").text("."))
                .add(Annotation.NULL_MARKED)
                .add(Property.of("default", JavaType.BOOLEAN).with(Doc.NONE.todo("Check it.")))
                .add(Property.of("lines", JavaType.listOf(JavaType.INT.nullable()))
                        .with(Property.Access.READ_ONLY)
                        .annotated(Annotation.of(XmlElement.class)
                                .with("value", "Line")
                                .with("nullable", true))
                        .startingAs(Code.of("new $T<>()", ArrayList.class)))
                .build();

        assertThat(JavaPrinter.print(List.of(order)).get("shop/Order.java")).isEqualTo("""
                package shop;

                import dev.sharpxml.annotation.XmlElement;
                import java.util.ArrayList;
                import java.util.List;
                import org.jspecify.annotations.NullMarked;
                import org.jspecify.annotations.Nullable;

                /**
                 * An order.
                 *
                 * <p>It has {@code lines}.
                 */
                @NullMarked
                public class Order {
                    private boolean _default;

                    @XmlElement(value = "Line", nullable = true)
                    private final List<@Nullable Integer> lines = new ArrayList<>();

                    /**
                     * TODO: Check it.
                     */
                    public boolean isDefault() {
                        return _default;
                    }

                    public void setDefault(boolean _default) {
                        this._default = _default;
                    }

                    public List<@Nullable Integer> getLines() {
                        return lines;
                    }
                }
                """);
    }

    @Test
    void keepsAnyTextInItsLiteralOrComment() throws Exception {
        String longText = "€".repeat(70_000);
        Code body = Code.of("$Lreturn $S;\n", Code.todo(AWKWARD), AWKWARD);
        JavaClass.Builder texts = type("Texts", Kind.CLASS)
                .add(Doc.of(AWKWARD).code(AWKWARD).text("*").text("/").todo(AWKWARD))
                .add(Annotation.of(XmlRoot.class).with("value", AWKWARD))
                .add(Property.of(JavaNames.member(AWKWARD), JavaType.STRING))
                .add(Property.of("long", JavaType.STRING).startingAs(Code.of("$S", longText)))
                .add(Method.of("text", JavaType.STRING, body));

        try (URLClassLoader loader = compile(texts)) {
            Class<?> type = loader.loadClass("shop.Texts");
            Object value = type.getConstructor().newInstance();
            assertThat(type.getMethod("text").invoke(value)).isEqualTo(AWKWARD);
            assertThat(type.getMethod("getLong").invoke(value)).isEqualTo(longText);
            assertThat(type.getAnnotation(XmlRoot.class).value()).isEqualTo(AWKWARD);
        }
    }

    @Test
    void qualifiesTypesThatOthersHide() throws Exception {
        JavaClass.Builder base = type("Base", Kind.CLASS);
        base.nest(JavaClass.builder(base.name().nested("Item"), Kind.CLASS));
        JavaClass.Builder derived = type("Derived", Kind.CLASS)
                .extending(base.name())
                .typeParameter("T", List.of())
                .add(Property.of("item", JavaType.named("shop", "Item").nullable()))
                .add(Property.of("text", JavaType.STRING.nullable().array().nullable()))
                .add(Property.of("other", JavaType.named("shop", "T")))
                .add(Property.of("all", JavaType.listOf(JavaType.named("shop", "List"))));
        JavaClass.Builder map = type("Table", Kind.CLASS)
                .extending(JavaType.named(HashMap.class).withArguments(JavaType.STRING, JavaType.INT))
                .add(Annotation.of(SuppressWarnings.class).with("value", "unused"))
                .add(Property.of("entry", JavaType.named("shop", "Entry")));
        Stream<JavaClass.Builder> others = Stream.of("Item", "String", "T", "List", "Entry", "SuppressWarnings")
                .map(name -> type(name, Kind.CLASS));

        try (URLClassLoader loader =
                compile(Stream.concat(Stream.of(base, derived, map), others).toArray(JavaClass.Builder[]::new))) {
            assertThat(loader.loadClass("shop.Derived").getDeclaredFields())
                    .extracting(field -> field.getGenericType().getTypeName())
                    .containsExactly("shop.Item", "java.lang.String[]", "shop.T", "java.util.List<shop.List>");
            assertThat(loader.loadClass("shop.Table")
                            .getMethod("getEntry")
                            .getReturnType()
                            .getName())
                    .isEqualTo("shop.Entry");
        }
    }

    @Test
    void printsSealedTypesRecordsAndEnums() throws Exception {
        JavaClass.Builder shape = type("Shape", Kind.INTERFACE);
        JavaClass.Builder open = type("Open", Kind.CLASS).implementing(shape.name());
        JavaClass.Builder empty = type("Empty", Kind.ENUM).implementing(shape.name());
        JavaClass.Builder dot = JavaClass.builder(shape.name().nested("Dot"), Kind.RECORD)
                .implementing(shape.name())
                .add(Property.of("size", JavaType.INT).annotated(Annotation.of(XmlText.class)));
        shape.permitting(open.name())
                .permitting(empty.name())
                .permitting(dot.name())
                .nest(dot);

        try (URLClassLoader loader = compile(shape, open, empty)) {
            assertThat(loader.loadClass("shop.Shape").getPermittedSubclasses()).hasSize(3);
            assertThat(loader.loadClass("shop.Shape$Dot").isRecord()).isTrue();
            assertThat(loader.loadClass("shop.Empty").getEnumConstants()).isEmpty();
        }
    }

    @Test
    void importsNoClassThatHidesOneNamedLater() throws Exception {
        JavaClass.Builder dates = type("Dates", Kind.CLASS)
                .add(Property.of("first", JavaType.named(java.util.Date.class)))
                .add(Property.of("second", JavaType.named(java.sql.Date.class)))
                .add(Property.of("third", JavaType.named(java.time.Period.class)))
                .add(Property.of("fourth", JavaType.named("shop", "Period")));

        try (URLClassLoader loader = compile(dates, type("Period", Kind.CLASS))) {
            assertThat(loader.loadClass("shop.Dates").getDeclaredFields())
                    .extracting(field -> field.getType().getName())
                    .containsExactly("java.util.Date", "java.sql.Date", "java.time.Period", "shop.Period");
        }
    }

    @Test
    void namesNestedClassesAsEachPlaceSeesThem() throws Exception {
        JavaClass.Builder outer = type("Outer", Kind.CLASS);
        JavaClass.Builder near = JavaClass.builder(outer.name().nested("Item"), Kind.CLASS);
        JavaClass.Builder middle = JavaClass.builder(outer.name().nested("Middle"), Kind.CLASS);
        JavaClass.Builder far = JavaClass.builder(middle.name().nested("Item"), Kind.CLASS);
        outer.nest(near).nest(middle.nest(far));
        for (JavaClass.Builder user : List.of(outer, middle)) {
            user.add(Property.of("near", near.name().nullable()))
                    .add(Property.of("far", far.name().nullable()))
                    .add(Property.of("top", JavaType.named("shop", "Item").nullable()));
        }

        try (URLClassLoader loader = compile(outer, type("Item", Kind.CLASS))) {
            for (String user : List.of("shop.Outer", "shop.Outer$Middle")) {
                assertThat(loader.loadClass(user).getDeclaredFields())
                        .extracting(field -> field.getType().getName())
                        .containsExactly("shop.Outer$Item", "shop.Outer$Middle$Item", "shop.Item");
            }
        }
    }

    @Test
    void wrapsLongLists() {
        JavaClass.Builder choice = type("Choice", Kind.INTERFACE);
        Stream.of("A", "B", "C", "D").forEach(letter -> choice.permitting(JavaType.named("shop", letter.repeat(30))));

        assertThat(JavaPrinter.print(List.of(choice.build())).get("shop/Choice.java"))
                .isEqualTo("""
                package shop;

                public sealed interface Choice permits AAAAAAAAAAAAAAAAAAAAAAAAAAAAAA,
                        BBBBBBBBBBBBBBBBBBBBBBBBBBBBBB, CCCCCCCCCCCCCCCCCCCCCCCCCCCCCC,
                        DDDDDDDDDDDDDDDDDDDDDDDDDDDDDD {
                }
                """);
    }

    private static JavaClass.Builder type(String name, Kind kind) {
        return JavaClass.builder(JavaType.named("shop", name), kind);
    }

    private URLClassLoader compile(JavaClass.Builder... classes) throws IOException {
        List<JavaClass> built =
                Arrays.stream(classes).map(JavaClass.Builder::build).toList();
        SourceFolder.write(JavaPrinter.print(built), folder.resolve("java"), false);
        return Javac.compile(folder.resolve("java"), folder.resolve("classes"));
    }
}

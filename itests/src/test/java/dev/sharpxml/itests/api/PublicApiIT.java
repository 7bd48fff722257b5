package dev.sharpxml.itests.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.itests.support.Build;
import dev.sharpxml.itests.support.Wars;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarInputStream;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.shrinkwrap.api.Filters;
import org.jboss.shrinkwrap.api.Node;
import org.junit.jupiter.api.Test;

/** Every public name is kept for good, so none may come or go without a change to {@code config/public-api.txt}. */
class PublicApiIT {
    /** Package names, but for those that tell one {@code Path} or {@code Element} from another. */
    private static final Pattern USUAL_PACKAGE =
            Pattern.compile("\\b(?:dev\\.sharpxml|java\\.lang|java\\.util)(?:\\.[a-z]+)*\\.");

    @Test
    void theJarsOfferJustWhatIsListed() throws IOException, ClassNotFoundException {
        List<String> offered = new ArrayList<>();
        for (Class<?> type : exportedTypes()) {
            offered.addAll(describe(type));
        }
        Path root = Path.of(Build.property("project.root"));
        Path found = Files.write(root.resolve("itests/target/public-api.txt"), offered);

        assertThat(found).hasSameTextualContentAs(root.resolve("config/public-api.txt"));
    }

    private static List<Class<?>> exportedTypes() throws IOException, ClassNotFoundException {
        SortedSet<String> names = new TreeSet<>();
        for (Node jar : Wars.sample()
                .getContent(Filters.include("/WEB-INF/lib/sharpxml-.*"))
                .values()) {
            try (var in = new JarInputStream(jar.getAsset().openStream())) {
                for (JarEntry entry = in.getNextJarEntry(); entry != null; entry = in.getNextJarEntry()) {
                    if (entry.getName().matches("dev/sharpxml/(?!internal/).*\\.class")) {
                        names.add(entry.getName().replace(".class", "").replace('/', '.'));
                    }
                }
            }
        }
        List<Class<?>> types = new ArrayList<>();
        for (String name : names) {
            types.add(Class.forName(name, false, PublicApiIT.class.getClassLoader()));
        }
        return types.stream().filter(PublicApiIT::canBeNamed).toList();
    }

    private static boolean canBeNamed(Class<?> type) {
        return type == null || (isVisible(type.getModifiers()) && canBeNamed(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    /** Its name and its supertypes, and then a line for each member. */
    private static List<String> describe(Class<?> type) {
        String parents = Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> parent != Object.class)
                .map(parent -> " : " + brief(parent.getTypeName()))
                .collect(Collectors.joining());
        Stream<String> members = Stream.<Member[]>of(
                        type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Stream::of)
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .map(member -> member instanceof Field field
                        ? field.toGenericString()
                        : ((Executable) member).toGenericString())
                .map(signature -> "    " + brief(signature.replace(type.getName() + ".", "")))
                .sorted();
        return Stream.concat(Stream.of(type.getName() + parents), members).toList();
    }

    private static String brief(String signature) {
        return USUAL_PACKAGE.matcher(signature).replaceAll("").replaceFirst("^public ", "");
    }
}

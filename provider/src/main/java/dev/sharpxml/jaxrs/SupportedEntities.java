package dev.sharpxml.jaxrs;

import dev.sharpxml.annotation.XmlRoot;
import java.lang.System.Logger.Level;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which entities are ours. Classes go by name, because JAXB and the others may be absent. */
final class SupportedEntities {

    private static final Set<Class<?>> RAW_CLASSES =
            Set.of(Object.class, String.class, byte[].class, char[].class, void.class, Void.class);

    private static final Set<String> RAW_SUPERTYPES = Set.of(
            "java.io.File",
            "java.io.InputStream",
            "java.io.Reader",
            "java.nio.ByteBuffer",
            "java.nio.file.Path",
            "java.util.concurrent.CompletionStage",
            "java.util.concurrent.Flow$Publisher",
            "javax.xml.transform.Source",
            "org.reactivestreams.Publisher",
            "org.w3c.dom.Document");

    private static final List<String> RAW_PACKAGES = List.of(
            "io.smallrye.mutiny.",
            "io.vertx.",
            "jakarta.activation.",
            "jakarta.json.",
            "jakarta.mail.",
            "jakarta.ws.rs.",
            "jakarta.xml.");

    // The values are Booleans: one of our own classes, stored on a JDK class, would pin our class loader.
    private static final ClassValue<Boolean> JAXB = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            boolean jaxb = Types.hierarchy(type).stream().anyMatch(SupportedEntities::isDeclaredForJaxb);
            if (jaxb && isAnnotatedFrom(XmlRoot.class.getPackageName(), type)) {
                System.getLogger(SupportedEntities.class.getPackageName())
                        .log(
                                Level.WARNING,
                                type.getName() + " has annotations of both SharpXml and JAXB, so REST leaves it to"
                                        + " JAXB. If that is not meant, check its imports.");
            }
            return jaxb;
        }
    };

    private static final ClassValue<Boolean> RAW = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return RAW_CLASSES.contains(type)
                    || Types.hierarchy(type).stream().anyMatch(SupportedEntities::isRawSupertype);
        }
    };

    private SupportedEntities() {}

    static boolean includes(Class<?> type, @Nullable Type genericType) {
        return !RAW.get(type)
                && !JAXB.get(type)
                && !JAXB.get(Types.itemClass(genericType != null ? genericType : type));
    }

    private static boolean isRawSupertype(Class<?> type) {
        return RAW_SUPERTYPES.contains(type.getName())
                || RestRuntime.owns(type)
                || RAW_PACKAGES.stream().anyMatch(type.getName()::startsWith);
    }

    private static boolean isDeclaredForJaxb(Class<?> type) {
        return type.getName().equals("jakarta.xml.bind.JAXBElement")
                || isAnnotatedFrom("jakarta.xml.bind.annotation", type);
    }

    private static boolean isAnnotatedFrom(String packageName, Class<?> type) {
        return Arrays.stream(type.getDeclaredAnnotations())
                .anyMatch(annotation ->
                        annotation.annotationType().getPackageName().equals(packageName));
    }
}

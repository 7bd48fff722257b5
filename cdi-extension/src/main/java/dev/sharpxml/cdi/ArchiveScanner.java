package dev.sharpxml.cdi;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.System.Logger.Level;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the classes that may configure SharpXml by reading an application's class files. CDI alone does not do: whether a
 * server counts {@link XmlOverride} as bean-defining depends on the server, and on where in the application our jar is.
 * Nor does a servlet initializer: it runs too late, and on Liberty it fails a WAR that has no servlet feature.
 */
final class ArchiveScanner {

    private static final String MANIFEST = "META-INF/MANIFEST.MF";
    private static final String CLASS_FILE = ".class";
    private static final Pattern INSIDE_ARCHIVE = Pattern.compile("(?:ws)?jar:(.*)!/(.*)");

    // Descriptors, as they stand in a class file. They are joined here so that this file does not match.
    private static final String LIBRARY = "L".concat("dev/sharpxml/");
    private static final String MIX_IN = LIBRARY + "cdi/XmlOverride;";
    private static final String PRODUCES = "L".concat("jakarta/enterprise/inject/Produces;");

    private final Predicate<String> wanted;
    private final Set<String> visited = new HashSet<>();
    private final Set<Class<?>> found = new LinkedHashSet<>();

    /** {@code wanted} chooses among the URLs of the jars and folders. */
    ArchiveScanner(Predicate<String> wanted) {
        this.wanted = wanted;
    }

    /** The classes so far that mention a mix-in's annotation, or both a producer's and a type of ours. */
    Set<Class<?>> found() {
        return found;
    }

    /** Reads the jars and folders of {@code loader}. No loader lists them, but each finds its roots and manifests. */
    void scan(ClassLoader loader) {
        for (String marker : List.of("", MANIFEST, "META-INF/")) {
            try {
                for (URL url : Collections.list(loader.getResources(marker))) {
                    scan(rootOf(url, marker), loader);
                }
            } catch (IOException e) {
                logUnread(loader, e);
            }
        }
    }

    /** Reads the jar or folder that holds {@code type}. */
    void scanArchiveOf(Class<?> type) {
        scan(rootOf(type), type.getClassLoader());
    }

    /** The URL of the jar or folder that holds {@code type}, or null if it has none. */
    static @Nullable String rootOf(Class<?> type) {
        String file = type.getName().replace('.', '/') + CLASS_FILE;
        return rootOf(type.getClassLoader().getResource(file), file);
    }

    private static @Nullable String rootOf(@Nullable URL resource, String path) {
        // Some class loaders leave a blank in a file's name as it is.
        String url = String.valueOf(resource).replace(" ", "%20");
        return resource != null && url.endsWith(path) ? url.substring(0, url.length() - path.length()) : null;
    }

    private void scan(@Nullable String root, ClassLoader loader) {
        if (root != null && wanted.test(root) && visited.add(root)) {
            try {
                Matcher inside = INSIDE_ARCHIVE.matcher(root);
                boolean nested = inside.matches();
                read(URI.create(nested ? inside.group(1) : root), nested ? inside.group(2) : "", loader);
            } catch (IOException | IllegalArgumentException e) {
                logUnread(root, e);
            }
        }
    }

    private void read(URI archive, String prefix, ClassLoader loader) throws IOException {
        if ("file".equals(archive.getScheme()) && Files.isDirectory(Path.of(archive))) {
            readFolder(Path.of(archive), loader);
            return;
        }
        // WildFly gives a stream of entries for a folder too.
        try (InputStream in = archive.toURL().openStream();
                ZipInputStream zip = in instanceof ZipInputStream entries
                        ? entries
                        : new ZipInputStream(new BufferedInputStream(in))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().startsWith(prefix) && entry.getName().endsWith(CLASS_FILE)) {
                    inspect(entry.getName().substring(prefix.length()), zip.readAllBytes(), loader);
                }
            }
        }
    }

    private void readFolder(Path folder, ClassLoader loader) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(CLASS_FILE)).toList()) {
                String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
                inspect(name, Files.readAllBytes(file), loader);
            }
        }
    }

    private void inspect(String file, byte[] bytes, ClassLoader loader) {
        if (file.contains("-INF/")) {
            // A class for another release of Java, or one that has a root of its own inside this one.
            return;
        }
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        if (text.contains(MIX_IN) || (text.contains(PRODUCES) && text.contains(LIBRARY))) {
            String name = file.substring(0, file.length() - CLASS_FILE.length()).replace('/', '.');
            try {
                found.add(Class.forName(name, false, loader));
            } catch (ClassNotFoundException | LinkageError e) {
                logUnread(name, e);
            }
        }
    }

    private static void logUnread(Object what, Throwable cause) {
        System.getLogger(ArchiveScanner.class.getPackageName())
                .log(
                        Level.WARNING,
                        "Cannot look for mix-ins in " + what + ". Give any that are there a scope and a beans.xml.",
                        cause);
    }
}

package dev.sharpxml.cdi;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The beans.xml of a class's archive, as far as it tells whether CDI was meant to pass over that class. */
record BeansXml(String text) {

    private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?-->");
    private static final Pattern EXCLUDE = Pattern.compile("exclude\\s+name\\s*=\\s*[\"']([^\"']+)");

    /** Null if the archive has none. */
    static @Nullable BeansXml of(Class<?> type) {
        String root = ArchiveScanner.rootOf(type);
        if (root == null) {
            return null;
        }
        BeansXml own = read(root + "META-INF/beans.xml");
        return own != null ? own : read(root.replaceFirst("WEB-INF/classes/$", "WEB-INF/") + "beans.xml");
    }

    /** Whether a filter names {@code type}, its package as {@code p.*}, or a package above it as {@code p.**}. */
    boolean excludes(Class<?> type) {
        return EXCLUDE.matcher(text)
                .results()
                .map(filter -> filter.group(1))
                .anyMatch(name -> name.equals(type.getName())
                        || name.equals(type.getPackageName() + ".*")
                        || (name.endsWith(".**") && type.getName().startsWith(name.replace("**", ""))));
    }

    private static @Nullable BeansXml read(String url) {
        try {
            URLConnection connection = URI.create(url).toURL().openConnection();
            // A cached jar would stay open after the application is undeployed.
            connection.setUseCaches(false);
            try (InputStream in = connection.getInputStream()) {
                String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
                return new BeansXml(COMMENT.matcher(text).replaceAll(""));
            }
        } catch (IOException | IllegalArgumentException absent) {
            return null;
        }
    }
}

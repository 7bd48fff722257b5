package dev.sharpxml.importer.internal.metadata;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The assemblies of one program: those that were named, and those that they refer to, opened when needed. */
public final class AssemblySet {

    private final List<Path> places = new ArrayList<>();
    private final Map<String, Optional<Assembly>> byName = new HashMap<>();
    private final List<Assembly> named = new ArrayList<>();
    private @Nullable Map<String, Path> candidates;

    /**
     * Opens {@code files}.
     *
     * @param references more folders and files among which to look, after the folders of {@code files}
     */
    public AssemblySet(List<Path> files, List<Path> references) {
        for (Path file : files) {
            Assembly assembly = open(file);
            if (byName.putIfAbsent(key(assembly.name()), Optional.of(assembly)) == null) {
                named.add(assembly);
            }
            places.add(Objects.requireNonNull(file.toAbsolutePath().getParent()));
        }
        for (Path reference : references) {
            if (!Files.exists(reference)) {
                throw new MetadataException(reference + " does not exist. Check the path.");
            }
            places.add(reference);
        }
    }

    /** Those that were named, in that order. */
    public List<Assembly> named() {
        return List.copyOf(named);
    }

    /** All that have been opened so far, by name. */
    public List<Assembly> opened() {
        return byName.values().stream()
                .flatMap(Optional::stream)
                .sorted(Comparator.comparing(Assembly::name))
                .toList();
    }

    public Optional<Assembly> find(String name) {
        return byName.computeIfAbsent(
                key(name), key -> Optional.ofNullable(candidates().get(key)).map(this::open));
    }

    /** The assembly in which the search for a type ends, after any forwarders. */
    public String homeOf(String fullName, String assemblyName) {
        String outermost = fullName.indexOf('+') < 0 ? fullName : fullName.substring(0, fullName.indexOf('+'));
        String home = assemblyName;
        for (int hops = 0; hops < MetadataLimits.NESTING; hops++) {
            Optional<String> next =
                    find(home).map(assembly -> assembly.forwardedTypes().get(outermost));
            if (next.isEmpty()) {
                break;
            }
            home = next.get();
        }
        return home;
    }

    @Nullable
    TypeDefinition resolve(String fullName, String assemblyName) {
        return find(homeOf(fullName, assemblyName))
                .map(assembly -> assembly.byName().get(fullName))
                .orElse(null);
    }

    /** A name from a file is only ever looked up in this listing, so it cannot lead to another folder. */
    private Map<String, Path> candidates() {
        if (candidates == null) {
            Map<String, Path> found = new HashMap<>();
            // A .NET program's .exe is only a launcher, so a .dll of the same name comes first.
            for (String extension : List.of(".dll", ".exe")) {
                for (Path file :
                        places.stream().flatMap(place -> list(place).stream()).toList()) {
                    String name = key(String.valueOf(file.getFileName()));
                    if (name.endsWith(extension) && Files.isRegularFile(file)) {
                        found.putIfAbsent(name.substring(0, name.length() - extension.length()), file);
                    }
                }
            }
            candidates = found;
        }
        return candidates;
    }

    private static List<Path> list(Path place) {
        if (!Files.isDirectory(place)) {
            return List.of(place);
        }
        try (Stream<Path> files = Files.list(place)) {
            return files.sorted().toList();
        } catch (IOException e) {
            throw unreadable(place, e);
        }
    }

    private Assembly open(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new MetadataException(file + (Files.exists(file) ? " is not a file." : " does not exist.")
                    + " Name the .dll or .exe that holds the model.");
        }
        try {
            if (Files.size(file) > MetadataLimits.FILE_BYTES) {
                throw new MetadataException(file + " is larger than " + (MetadataLimits.FILE_BYTES >> 20)
                        + " MB. If it is a single-file bundle, name the .dll that holds the model instead.");
            }
            return new Assembly(file, Files.readAllBytes(file), this);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    private static MetadataException unreadable(Path path, IOException cause) {
        return new MetadataException(path + " cannot be read (" + cause + "). Check its permissions.");
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}

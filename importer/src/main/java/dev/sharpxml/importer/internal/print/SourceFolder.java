package dev.sharpxml.importer.internal.print;

import dev.sharpxml.importer.internal.result.ImportException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Writes all the files of an import below one folder, or none of them. */
public final class SourceFolder {
    private static final int FILES_NAMED = 5;

    private final Path root;
    private final Set<Path> checkedFolders = new HashSet<>();
    private final Deque<Step> undo = new ArrayDeque<>();

    private interface Step {
        void run() throws IOException;
    }

    private SourceFolder(Path root) {
        this.root = root.toAbsolutePath();
    }

    /** A file that already has its text is left as it is. One that has another is replaced only by force. */
    public static void write(Map<String, String> files, Path root, boolean force) {
        write(files, root, file -> force);
    }

    /** {@code replaceable} is asked with absolute paths. */
    public static void write(Map<String, String> files, Path root, Predicate<Path> replaceable) {
        SourceFolder folder = new SourceFolder(root);
        try {
            Map<Path, String> changed = folder.changed(files);
            refuseToReplace(
                    changed.keySet().stream().filter(replaceable.negate()).toList());
            folder.writeAll(changed);
        } catch (InvalidPathException e) {
            throw new ImportException(
                    "Cannot name the file " + e.getInput() + " on this system, so nothing was written."
                            + " Run Java in a UTF-8 locale, such as with LC_ALL=C.UTF-8.");
        } catch (IOException e) {
            throw new ImportException(
                    "Cannot write to " + root + ": " + ImportException.reason(e) + ". Nothing was written.", e);
        }
    }

    private Map<Path, String> changed(Map<String, String> files) throws IOException {
        Map<Path, String> changed = new LinkedHashMap<>();
        for (Map.Entry<String, String> file : files.entrySet()) {
            Path path = root.resolve(file.getKey());
            requireInside(Objects.requireNonNull(path.getParent()));
            if (Files.isDirectory(path)) {
                throw new IOException(path + " is a folder");
            }
            if (!Files.isRegularFile(path)
                    || !Arrays.equals(Files.readAllBytes(path), file.getValue().getBytes(StandardCharsets.UTF_8))) {
                changed.put(path, file.getValue());
            }
        }
        return changed;
    }

    private void requireInside(Path folder) throws IOException {
        if (folder.equals(root) || !checkedFolders.add(folder)) {
            return;
        }
        if (!Files.exists(folder)) {
            requireInside(Objects.requireNonNull(folder.getParent()));
        } else if (!folder.toRealPath().startsWith(root.toRealPath())) {
            throw new IOException(folder + " leads out of it, to " + folder.toRealPath());
        }
    }

    private static void refuseToReplace(List<Path> paths) {
        List<Path> existing = paths.stream()
                .filter(path -> Files.exists(path, LinkOption.NOFOLLOW_LINKS))
                .toList();
        if (existing.isEmpty()) {
            return;
        }
        StringBuilder message = new StringBuilder("Nothing was written, since these files exist with other content:");
        existing.stream()
                .limit(FILES_NAMED)
                .forEach(path -> message.append("\n  ").append(path));
        if (existing.size() > FILES_NAMED) {
            message.append("\n  and ").append(existing.size() - FILES_NAMED).append(" more");
        }
        throw new ImportException(message + "\nAdd --force to replace them, or choose another --out.");
    }

    /** All is written aside first, so a full disk shows before any file is in its place. */
    private void writeAll(Map<Path, String> files) throws IOException {
        List<Path> targets = List.copyOf(files.keySet());
        try {
            createFolder(root);
            Path staging = Files.createTempDirectory(root, ".sharpxml");
            undo.push(() -> deleteWithFiles(staging));
            int number = 0;
            for (String text : files.values()) {
                Files.writeString(staging.resolve("new" + number++), text);
            }
            for (int i = 0; i < targets.size(); i++) {
                Path target = targets.get(i);
                createFolder(Objects.requireNonNull(target.getParent()));
                if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
                    move(target, staging.resolve("old" + i));
                }
                move(staging.resolve("new" + i), target);
            }
            undo.clear();
            deleteWithFiles(staging);
        } catch (IOException e) {
            rollBack(e);
            throw e;
        }
    }

    private void createFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            createFolder(Objects.requireNonNull(folder.getParent()));
            if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
                throw new IOException(folder + " is not a folder");
            }
            Files.createDirectory(folder);
            undo.push(() -> Files.delete(folder));
        }
    }

    private void move(Path from, Path to) throws IOException {
        Files.move(from, to);
        undo.push(() -> Files.move(to, from));
    }

    /** Stops at a step that fails, or a later one would delete the replaced file that it could not put back. */
    private void rollBack(IOException failure) {
        try {
            while (!undo.isEmpty()) {
                undo.pop().run();
            }
        } catch (IOException e) {
            failure.addSuppressed(e);
        }
    }

    private static void deleteWithFiles(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }
}

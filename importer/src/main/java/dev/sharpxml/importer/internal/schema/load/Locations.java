package dev.sharpxml.importer.internal.schema.load;

import java.io.File;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** Turns the locations in schemas and catalogs into paths. */
final class Locations {
    private Locations() {}

    /** Empty for a location on another machine. */
    static Optional<Path> local(URI base, String location) {
        try {
            return resolve(base, location)
                    .filter(uri -> "file".equals(uri.getScheme()) && uri.getRawAuthority() == null)
                    .map(URI::getPath)
                    .filter(path -> !path.startsWith("//"))
                    .map(path -> new File(path).toPath().normalize());
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** Schemas that were written on Windows have blanks and backslashes in their locations. */
    static Optional<URI> resolve(URI base, String location) {
        try {
            return Optional.of(base.resolve(new URI(location.replace('\\', '/').replace(" ", "%20"))));
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    /** The file beside {@code file} that is named as the location's last part is. */
    static Optional<Path> beside(Path file, String location) {
        String name = location.substring(Math.max(location.lastIndexOf('/'), location.lastIndexOf('\\')) + 1);
        try {
            return Optional.of(file.resolveSibling(name));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}

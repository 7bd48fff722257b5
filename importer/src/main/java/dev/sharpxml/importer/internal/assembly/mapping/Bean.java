package dev.sharpxml.importer.internal.assembly.mapping;

import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.metadata.FieldReference;
import dev.sharpxml.importer.internal.source.NameScope;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A class or a struct, with the properties that it has in Java.
 *
 * @param own those that it declares, in order
 * @param all those and its bases', by their names in .NET
 * @param unreliable the fields that accessors with logic use, and that in Java would no longer follow the XML
 */
public record Bean(
        ClrType.Named type,
        @Nullable Bean base,
        List<BeanProperty> own,
        Map<String, BeanProperty> all,
        Set<FieldReference> unreliable,
        NameScope names) {

    public Optional<BeanProperty> property(String name) {
        return Optional.ofNullable(all.get(name));
    }

    public List<BeanProperty> inherited() {
        return base == null ? List.of() : List.copyOf(base.all().values());
    }
}

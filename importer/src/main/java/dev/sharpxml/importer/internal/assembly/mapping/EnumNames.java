package dev.sharpxml.importer.internal.assembly.mapping;

import dev.sharpxml.importer.internal.assembly.rules.TypeKind;
import dev.sharpxml.importer.internal.source.JavaNames;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;

/** Names an enum's constants: as declared, wherever Java allows that. */
public final class EnumNames {

    private static final Pattern PLAIN = Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}_]{0,199}");

    private final Map<TypeKind.Constant, String> names = new LinkedHashMap<>();

    /** Of several constants with one number, a plain enum keeps the one that .NET writes. */
    EnumNames(TypeKind.Enumeration enumeration) {
        Set<String> declared = enumeration.constants().stream()
                .map(TypeKind.Constant::name)
                .collect(Collectors.toCollection(HashSet::new));
        for (TypeKind.Constant constant : enumeration.constants()) {
            if (enumeration.isFlags()
                    || enumeration.withNumber(constant.number()).orElseThrow().equals(constant)) {
                String name = constant.name();
                if (!PLAIN.matcher(name).matches() || !SourceVersion.isName(name)) {
                    name = JavaNames.constant(name);
                    while (!declared.add(name)) {
                        name += "_";
                    }
                }
                names.put(constant, name);
            }
        }
    }

    /** Those that Java has, in order. */
    public Set<TypeKind.Constant> constants() {
        return names.keySet();
    }

    public String of(TypeKind.Constant constant) {
        return Objects.requireNonNull(names.get(constant));
    }
}

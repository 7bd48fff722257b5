package dev.sharpxml.importer.internal.assembly.rules;

import dev.sharpxml.importer.internal.metadata.Assembly;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The .NET for which a program was built.
 *
 * @param version its major version, where the family is {@code CURRENT}
 */
public record Platform(Family family, int version) {

    private static final Pattern OWN_ASSEMBLY =
            Pattern.compile("mscorlib|netstandard|WindowsBase|Presentation(Core|Framework)"
                    + "|(System|Microsoft\\.(AspNetCore|Extensions|VisualBasic|CSharp|Win32|Net))(\\..*)?");
    private static final Pattern CORE_TARGET = Pattern.compile("\\.NETCoreApp,Version=v(\\d{1,3})\\..*");

    /** From what says least about the run time to what says most. */
    public enum Family {
        STANDARD,
        FRAMEWORK,
        CURRENT
    }

    /** A library runs on its program's .NET, so the most specific one counts. */
    public static Platform of(List<Assembly> assemblies) {
        return assemblies.stream()
                .map(Platform::of)
                .max(Comparator.comparing(Platform::family).thenComparing(Platform::version))
                .orElseThrow();
    }

    /** Whether an assembly comes with .NET, and so is not expected beside a program. */
    public static boolean supplies(String assemblyName) {
        return OWN_ASSEMBLY.matcher(assemblyName).matches();
    }

    /** Before .NET 10, {@code [Obsolete]} acts as {@code [XmlIgnore]}. */
    public boolean writesObsoleteMembers() {
        return version >= 10;
    }

    /** Whether its XmlSerializer takes this type for a struct with no members. */
    public boolean writesEmptyElementFor(Scalar scalar) {
        return switch (scalar) {
            case TIME_SPAN -> family == Family.FRAMEWORK;
            case DATE_TIME_OFFSET -> family != Family.STANDARD && version < 6;
            case DATE_ONLY, TIME_ONLY -> version < 10;
            default -> false;
        };
    }

    private static Platform of(Assembly assembly) {
        String target = assembly.attribute("System.Runtime.Versioning.TargetFrameworkAttribute")
                .flatMap(attribute -> attribute.first(String.class))
                .orElse("");
        Matcher core = CORE_TARGET.matcher(target);
        if (core.matches()) {
            return new Platform(Family.CURRENT, Integer.parseInt(core.group(1)));
        }
        Family family = target.isEmpty() || target.startsWith(".NETFramework") ? Family.FRAMEWORK : Family.STANDARD;
        for (Assembly.Dependency dependency : assembly.dependencies()) {
            if (dependency.name().equals("System.Runtime") && dependency.majorVersion() >= 5) {
                return new Platform(Family.CURRENT, dependency.majorVersion());
            }
            if (dependency.name().equals("netstandard") && target.isEmpty()) {
                family = Family.STANDARD;
            }
        }
        return new Platform(family, 0);
    }
}

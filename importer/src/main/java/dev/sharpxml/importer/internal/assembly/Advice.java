package dev.sharpxml.importer.internal.assembly;

import dev.sharpxml.importer.internal.assembly.mapping.Model;
import dev.sharpxml.importer.internal.assembly.rules.Mark;
import dev.sharpxml.importer.internal.assembly.rules.Platform;
import dev.sharpxml.importer.internal.assembly.rules.TypeKind;
import dev.sharpxml.importer.internal.metadata.Assembly;
import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.metadata.TypeDefinition;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a user should know of an import as a whole. */
record Advice(List<Assembly> assemblies, Platform platform) {

    private static final String DATA_CONTRACT = "System.Runtime.Serialization.DataContractAttribute";
    private static final String OTHER_FORMAT = "DataContractSerializer, whose format SharpXml does not write";
    private static final int MAX_NAMED = 5;

    /** @param isSelection whether only some of the assemblies' types were asked for */
    List<String> on(Model model, boolean isSelection) {
        return Stream.of(
                        Optional.of(like()),
                        dataContracts(model),
                        overrides(),
                        isSelection ? subclasses(model) : Optional.<String>empty())
                .flatMap(Optional::stream)
                .toList();
    }

    /** What to make of a root that XmlSerializer refuses. */
    static String onRefused(ClrType root) {
        return root.withAllParts().anyMatch(Advice::isDataContract)
                ? "It looks made for " + OTHER_FORMAT + "."
                : "So no .NET program exchanges it through XmlSerializer; choose another root, or change the C#.";
    }

    private String like() {
        if (dependsOn("Microsoft.AspNetCore.Mvc")) {
            return "Use like(DotNet.ASP_NET_CORE): this is an ASP.NET Core service.";
        }
        if (dependsOn("System.Web.Http")) {
            return "Use like(DotNet.WEB_API): this is a Web API 2 service.";
        }
        return switch (platform.family()) {
            case FRAMEWORK ->
                "Use like(DotNet.FRAMEWORK): this was built for .NET Framework. Behind Web API 2, use DotNet.WEB_API.";
            case CURRENT ->
                "Use like(DotNet.CURRENT): this was built for .NET " + platform.version()
                        + ". Behind ASP.NET Core, use DotNet.ASP_NET_CORE.";
            case STANDARD ->
                "This was built for .NET Standard, so its program decides: use like(DotNet.CURRENT), or ASP_NET_CORE, FRAMEWORK or WEB_API.";
        };
    }

    private Optional<String> dataContracts(Model model) {
        List<ClrType.Named> contracts = model.classes()
                .filter(type -> isDataContract(type) && !hasXmlAttributes(type))
                .toList();
        String check = " Check the classes against captured documents with the verify command.";
        if (!contracts.isEmpty()) {
            return Optional.of("Warning: " + some(contracts)
                    + " [DataContract] and no attribute of XmlSerializer's, so the model looks made for " + OTHER_FORMAT
                    + "." + check);
        }
        if (uses("AddXmlDataContractSerializerFormatters") && !uses("AddXmlSerializerFormatters")) {
            return Optional.of("Warning: the service is set up for " + OTHER_FORMAT + "." + check);
        }
        return dependsOn("System.Web.Http") && !uses("set_UseXmlSerializer") && !uses("SetSerializer")
                ? Optional.of("Warning: unless another assembly sets UseXmlSerializer, Web API uses " + OTHER_FORMAT
                        + "." + check)
                : Optional.empty();
    }

    private Optional<String> overrides() {
        return assemblies.stream()
                        .anyMatch(assembly -> assembly.usedTypeNames().contains(Mark.PREFIX + "XmlAttributeOverrides"))
                ? Optional.of(
                        "Warning: the program uses XmlAttributeOverrides, which are code and are not imported. Give the factory the same overrides.")
                : Optional.empty();
    }

    /** A program can make such types known in its code, as {@code extraTypes}. */
    private static Optional<String> subclasses(Model model) {
        List<ClrType.Named> leftOut = model.classes()
                .flatMap(type -> Stream.ofNullable(type.definition()))
                .map(TypeDefinition::assembly)
                .distinct()
                .filter(assembly -> !Platform.supplies(assembly.name()))
                .flatMap(assembly -> assembly.types().stream())
                .filter(type -> type.isVisible()
                        && !type.isAbstract()
                        && !type.isValueType()
                        && type.base() != null
                        && model.types().contains(type.base()))
                .map(TypeDefinition::asType)
                .filter(type -> !type.hasParameters()
                        && !model.types().contains(type)
                        && model.typeKind(Objects.requireNonNull(type.base())) instanceof TypeKind.Composite)
                .toList();
        return leftOut.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        some(leftOut)
                                + " an imported base class, but no root or [XmlInclude] leads there. If documents hold such types, add them with --type, and to the factory with include(...).");
    }

    private static String some(List<ClrType.Named> types) {
        String names = types.stream().limit(MAX_NAMED).map(ClrType::toString).collect(Collectors.joining(", "));
        return names
                + (types.size() > MAX_NAMED ? " and " + (types.size() - MAX_NAMED) + " more" : "")
                + (types.size() == 1 ? " has" : " have");
    }

    private static boolean isDataContract(ClrType type) {
        TypeDefinition definition = type.definition();
        return definition != null
                && (definition.has(DATA_CONTRACT)
                        || definition.has("System.Runtime.Serialization.CollectionDataContractAttribute"));
    }

    private static boolean hasXmlAttributes(ClrType.Named type) {
        TypeDefinition definition = Objects.requireNonNull(type.definition());
        return Stream.of(List.of(definition), definition.fields(), definition.properties())
                .flatMap(Collection::stream)
                .flatMap(member -> member.attributes().stream())
                .anyMatch(attribute -> attribute.type().fullName().startsWith(Mark.PREFIX));
    }

    private boolean dependsOn(String prefix) {
        return assemblies.stream()
                .flatMap(assembly -> assembly.dependencies().stream())
                .anyMatch(dependency -> dependency.name().startsWith(prefix));
    }

    private boolean uses(String memberName) {
        return assemblies.stream()
                .anyMatch(assembly -> assembly.usedMemberNames().contains(memberName));
    }
}

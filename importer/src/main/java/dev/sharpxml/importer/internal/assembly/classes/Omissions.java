package dev.sharpxml.importer.internal.assembly.classes;

import dev.sharpxml.importer.internal.assembly.mapping.Bean;
import dev.sharpxml.importer.internal.assembly.mapping.BeanProperty;
import dev.sharpxml.importer.internal.assembly.mapping.Storages;
import dev.sharpxml.importer.internal.assembly.rules.KnownTypes;
import dev.sharpxml.importer.internal.assembly.rules.Mark;
import dev.sharpxml.importer.internal.assembly.rules.Member;
import dev.sharpxml.importer.internal.assembly.rules.Members;
import dev.sharpxml.importer.internal.assembly.rules.Platform;
import dev.sharpxml.importer.internal.assembly.rules.TypeKind;
import dev.sharpxml.importer.internal.assembly.rules.TypeKinds;
import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.source.Doc;
import java.util.List;

/** Says what a class has in .NET that its JavaBean lacks. */
record Omissions(Bean bean, Context context) {

    private static final int MAX_NAMED = 20;

    Doc describe() {
        Members members = context.model().members().of(bean.type());
        Doc doc = absentBase();
        for (BeanProperty property : bean.inherited()) {
            Member seen = Storages.asSeenIn(bean.type(), property.member());
            if (seen.owner().equals(bean.type())
                    && context.types().storages().of(seen).hasLogic()) {
                doc = doc.then(add(
                        seen,
                        "It is overridden with logic in its accessors; here it only keeps what the XML holds.",
                        "Port that logic."));
            }
        }
        for (Member member : members.leftOut()) {
            doc = doc.then(doubt(member));
        }
        List<String> names = members.leftOut().stream()
                .map(Member::name)
                .filter(name -> bean.property(name).isEmpty() && !name.endsWith("Specified"))
                .toList();
        String listed = String.join(", ", names.subList(0, Math.min(names.size(), MAX_NAMED)))
                + (names.size() > MAX_NAMED ? " and more" : "");
        return names.isEmpty()
                ? doc
                : Doc.of("In .NET it also has " + listed + ", which " + (names.size() == 1 ? "is" : "are")
                                + " not in the XML.")
                        .then(doc);
    }

    private Doc absentBase() {
        ClrType.Named base = bean.type().base();
        return base != null
                        && !KnownTypes.isEmptyBase(base)
                        && context.model().typeKind(base) instanceof TypeKind.Absent absent
                ? context.todos()
                        .add(
                                bean.type().toString(),
                                "Its base class " + base + " is in " + absent.assemblyName()
                                        + ", which was not found, so any members of that class are missing.",
                                "Import again with --reference and the folder of .NET's own assemblies.")
                : Doc.NONE;
    }

    /** Why a member that is left out might be in the XML after all. */
    private Doc doubt(Member member) {
        TypeKinds typeKinds = context.model().typeKinds();
        if (member.definition().has(Mark.PREFIX + "XmlIgnoreAttribute")) {
            return Doc.NONE;
        }
        if (TypeKinds.isObsolete(member.definition())) {
            return typeKinds.platform().family() == Platform.Family.STANDARD && !member.isReadOnly()
                    ? add(
                            member,
                            "It is [Obsolete], and left out as .NET does before version 10; the assembly does not say which .NET runs it.",
                            "For .NET 10 or later, name the program's own assembly too.")
                    : Doc.NONE;
        }
        return typeKinds.of(member.type()) instanceof TypeKind.Unsupported unsupported
                        && !unsupported.refusal().isByDotNet()
                ? add(
                        member,
                        "It is read-only, and so is in the XML only if it is a collection.",
                        String.valueOf(unsupported.refusal().getMessage()))
                : Doc.NONE;
    }

    private Doc add(Member member, String problem, String remedy) {
        return Doc.of(member.name() + ":").paragraph().then(context.todos().add(member.toString(), problem, remedy));
    }
}

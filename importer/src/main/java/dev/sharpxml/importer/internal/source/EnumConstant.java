package dev.sharpxml.importer.internal.source;

import java.util.List;

public record EnumConstant(String name, Doc doc, List<Annotation> annotations) {
    public EnumConstant {
        JavaNames.requireIdentifier(name);
    }
}

package dev.sharpxml.internal.introspect;

import dev.sharpxml.annotation.XmlEnum;
import dev.sharpxml.annotation.XmlEnumNumber;
import dev.sharpxml.annotation.XmlIgnore;
import dev.sharpxml.annotation.XmlInclude;
import dev.sharpxml.annotation.XmlNaming;
import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.annotation.XmlSchemaProvider;
import dev.sharpxml.annotation.XmlTransparent;
import dev.sharpxml.annotation.XmlType;

/** Where each mark means something: on a type, an enum constant or a member. Java's own targets are wider. */
final class MarkPlaces {

    private MarkPlaces() {}

    static boolean fitsType(Mark mark) {
        Class<?> kind = mark.kind();
        return kind == XmlRoot.class
                || kind == XmlType.class
                || kind == XmlInclude.class
                || kind == XmlNaming.class
                || kind == XmlTransparent.class
                || kind == XmlSchemaProvider.class;
    }

    static boolean fitsConstant(Mark mark) {
        return mark.kind() == XmlEnum.class || mark.kind() == XmlEnumNumber.class || mark.kind() == XmlIgnore.class;
    }

    static boolean fitsMember(Mark mark) {
        return mark.kind() == XmlIgnore.class || (!fitsType(mark) && !fitsConstant(mark));
    }
}

package dev.sharpxml.internal.introspect;

import dev.sharpxml.annotation.XmlChoiceIdentifier;
import dev.sharpxml.internal.access.Container;
import dev.sharpxml.internal.members.JavaProperty;
import dev.sharpxml.internal.model.ContentMember;
import dev.sharpxml.internal.model.DefaultValue;
import dev.sharpxml.internal.model.ElementMapping;
import dev.sharpxml.internal.model.Wildcard;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.scalar.EnumScalar;
import dev.sharpxml.internal.support.NameEscapes;
import dev.sharpxml.internal.support.Types;
import java.util.List;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Ties a member's elements to the constants of its choice identifier. */
record ChoiceMapper(TypeMapper mapper, SiblingProperties siblings, TypeUsage usage) {

    /** .NET's spelling of the constant for a wildcard with no name. */
    private static final String ANY = "##any:";

    /** Gives each of {@code elements} and {@code wildcards} its constant, in place. */
    ContentMember.@Nullable Choice map(boolean list, List<ElementMapping> elements, List<Wildcard> wildcards) {
        Mark mark = usage.marks().first(XmlChoiceIdentifier.class);
        if (mark == null) {
            return null;
        }
        String name = mark.name("");
        JavaProperty identifier = siblings.named(name);
        if (identifier == null || !identifier.isReadable() || !(identifier.isAssignable() || identifier.isFillable())) {
            return refuse("its choice identifier \"" + name + "\" is not a member that can be set."
                    + (identifier == null ? NearestName.hint(name, siblings.names()) : ""));
        }
        Containers.ItemTypes itemTypes = Containers.itemTypes(identifier.valueType());
        Class<?> type = Types.raw(itemTypes != null ? itemTypes.item() : identifier.valueType());
        if (!type.isEnum() || list != (itemTypes != null)) {
            return refuse("its choice identifier \"" + name + "\" must be "
                    + (list ? "an array or list of enums." : "an enum."));
        }
        if (!identifier.isLeftOut()) {
            return refuse("its choice identifier \"" + name + "\" needs @XmlIgnore.");
        }
        EnumScalar constants = Enums.scalar(type, new QName(name), mapper.rules.overrides(), mapper.problems);
        elements.replaceAll(element -> new ElementMapping(
                element.name(),
                element.type(),
                element.nullable(),
                whenEmpty(element),
                constant(constants, element.name())));
        wildcards.replaceAll(wildcard -> new Wildcard(
                wildcard.name(), constant(constants, wildcard.name()), wildcard.self(), wildcard.holder()));
        Container container = list ? mapper.lists.container(identifier.valueType(), usage) : null;
        return new ContentMember.Choice(mapper.accessors.accessor(identifier), container);
    }

    /** A choice is always written, so it keeps only the default that leaves nothing out. */
    private static @Nullable DefaultValue whenEmpty(ElementMapping element) {
        DefaultValue value = element.defaultValue();
        return value == null || value.omitted() ? null : value;
    }

    /** A constant is spelt as its element's name, with the namespace and a colon in front where that is needed. */
    private @Nullable Object constant(EnumScalar scalar, @Nullable XmlName element) {
        String local = element == null ? ANY : NameEscapes.decode(element.local());
        Object constant = element == null ? null : scalar.constants().get(element.namespace() + ":" + local);
        constant = constant != null ? constant : scalar.constants().get(local);
        if (constant == null) {
            refuse(mapper.problems.nameOf(scalar.type()) + " has no constant spelt \"" + local + "\". "
                    + (isIdentifier(local) ? "Add one, or use @XmlEnum." : "Give one that spelling with @XmlEnum."));
        }
        return constant;
    }

    private static boolean isIdentifier(String name) {
        return name.chars().allMatch(Character::isJavaIdentifierPart);
    }

    private ContentMember.@Nullable Choice refuse(String problem) {
        mapper.problems.add(usage.site(), problem);
        return null;
    }
}

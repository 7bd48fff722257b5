package dev.sharpxml.internal.model;

import dev.sharpxml.internal.access.Creator;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * A class, record or interface, in one namespace. Types can refer to themselves, so it exists before its members do.
 * The importer completes it, and nothing changes it once the model has been published.
 */
public final class ObjectMapping implements TypeMapping {

    private final Class<?> javaClass;
    private final XmlName typeName;
    private final boolean anonymous;
    private final Map<Class<?>, ObjectMapping> subtypesByClass = new LinkedHashMap<>();
    private final Map<QName, ObjectMapping> subtypesByName = new HashMap<>();

    private @Nullable ObjectMapping base;
    private @Nullable Creator creator;
    private Members members = Members.NONE;

    public ObjectMapping(Class<?> javaClass, XmlName typeName, boolean anonymous) {
        this.javaClass = javaClass;
        this.typeName = typeName;
        this.anonymous = anonymous;
    }

    public void complete(@Nullable ObjectMapping base, @Nullable Creator creator, Members members) {
        this.base = base;
        this.creator = creator;
        this.members = members;
    }

    public void addSubtype(ObjectMapping subtype) {
        subtypesByClass.put(subtype.javaClass, subtype);
        subtypesByName.put(subtype.typeName.toQName(), subtype);
    }

    @Override
    public Class<?> javaClass() {
        return javaClass;
    }

    @Override
    public XmlName typeName() {
        return typeName;
    }

    @Override
    public boolean anonymous() {
        return anonymous;
    }

    /** The mapping of the superclass. Its members are among this one's own too. */
    public @Nullable ObjectMapping base() {
        return base;
    }

    /** Null if there can be no instance of just this class. */
    public @Nullable Creator creator() {
        return creator;
    }

    public Members members() {
        return members;
    }

    /** Every known subtype, however far down. */
    public Collection<ObjectMapping> subtypes() {
        return subtypesByClass.values();
    }

    public @Nullable ObjectMapping subtype(Class<?> type) {
        return subtypesByClass.get(type);
    }

    /** This type or a known subtype, by its XML name. */
    public @Nullable ObjectMapping named(QName name) {
        return typeName.is(name.getNamespaceURI(), name.getLocalPart()) ? this : subtypesByName.get(name);
    }
}

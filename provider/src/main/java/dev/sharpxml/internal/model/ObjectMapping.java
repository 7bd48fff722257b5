package dev.sharpxml.internal.model;

import dev.sharpxml.internal.access.Creator;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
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

    private final Set<ObjectMapping> extensions = new LinkedHashSet<>();

    private @Nullable ObjectMapping base;
    private @Nullable ObjectMapping implemented;
    private @Nullable Creator creator;
    private Members members = Members.NONE;

    public ObjectMapping(Class<?> javaClass, XmlName typeName, boolean anonymous) {
        this.javaClass = javaClass;
        this.typeName = typeName;
        this.anonymous = anonymous;
    }

    public void createWith(@Nullable Creator creator) {
        this.creator = creator;
    }

    public void complete(@Nullable ObjectMapping base, Members members) {
        this.base = base;
        this.members = members;
        if (base != null) {
            base.extensions.add(this);
        }
    }

    public void addSubtype(ObjectMapping subtype) {
        subtypesByClass.put(subtype.javaClass, subtype);
        subtypesByName.put(subtype.typeName.toQName(), subtype);
        if (javaClass.isInterface()) {
            subtype.implement(this);
        }
    }

    /** The topmost class that has the interface takes it, and of several interfaces it keeps the nearest. */
    private void implement(ObjectMapping face) {
        if (base != null) {
            if (face.javaClass.isAssignableFrom(base.javaClass)) {
                base.implement(face);
            }
        } else if (implemented == null
                || (!implemented.javaClass.equals(face.javaClass)
                        && implemented.javaClass.isAssignableFrom(face.javaClass))) {
            implemented = face;
            face.extensions.add(this);
        }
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

    /** The interface that stands in for a base in a schema, if this type has no base and is used as such a one. */
    public @Nullable ObjectMapping implemented() {
        return implemented;
    }

    /** This type, and all that have it as their base or their interface, however far down. */
    public Stream<ObjectMapping> withDescendants() {
        return Stream.concat(Stream.of(this), extensions.stream().flatMap(ObjectMapping::withDescendants));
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

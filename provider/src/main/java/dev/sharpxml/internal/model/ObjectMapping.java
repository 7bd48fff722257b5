package dev.sharpxml.internal.model;

import dev.sharpxml.internal.access.Accessor;
import dev.sharpxml.internal.access.Creator;
import dev.sharpxml.internal.support.Types;
import dev.sharpxml.internal.support.Uris;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * A class, record or interface, in one namespace. Types can refer to themselves, so it exists before its members do.
 * The mapper completes it, and nothing changes it once the model has been published.
 */
public final class ObjectMapping implements TypeMapping {
    private static final int FEW_SUBTYPES = 8;

    private final Type type;
    private final Class<?> javaClass;
    private final XmlName typeName;
    private final boolean anonymous;
    private final Map<Class<?>, ObjectMapping> subtypesByClass = new LinkedHashMap<>();
    private final Map<QName, ObjectMapping> subtypesByName = new HashMap<>();

    private final WriterCache writerCache = new WriterCache();
    private ObjectMapping[] fewSubtypes = {};
    private @Nullable ObjectMapping base;
    private @Nullable ObjectMapping implemented;
    private @Nullable Creator creator;
    private Members members = Members.NONE;
    private @Nullable ElementOrder elementOrder;
    private @Nullable Accessor keptAttributes;

    public ObjectMapping(Type type, XmlName typeName, boolean anonymous) {
        this.type = type;
        this.javaClass = Types.raw(type);
        this.typeName = typeName;
        this.anonymous = anonymous;
    }

    /** Apart from {@link #complete}, since a class's is needed before its members, and a record's needs theirs. */
    public void createWith(@Nullable Creator creator) {
        this.creator = creator;
    }

    public void complete(@Nullable ObjectMapping base, Members members) {
        this.base = base;
        this.members = members;
    }

    public void keepOrderIn(@Nullable ElementOrder elementOrder) {
        this.elementOrder = elementOrder;
    }

    public void keepAttributesIn(@Nullable Accessor member) {
        this.keptAttributes = member;
    }

    public void addSubtype(ObjectMapping subtype) {
        subtypesByClass.put(subtype.javaClass, subtype);
        subtypesByName.put(subtype.typeName.toQName(), subtype);
        if (subtypesByName.size() <= FEW_SUBTYPES) {
            fewSubtypes = subtypesByName.values().toArray(new ObjectMapping[0]);
        }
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
        }
    }

    /** The class with its type arguments. */
    public Type type() {
        return type;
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

    /** Null if there can be no instance of just this class. */
    public @Nullable Creator creator() {
        return creator;
    }

    public Members members() {
        return members;
    }

    /** Null if the elements are always written in the members' order. */
    public @Nullable ElementOrder elementOrder() {
        return elementOrder;
    }

    /** The member that holds {@link KeptAttributes}, if there is one. */
    public @Nullable Accessor keptAttributes() {
        return keptAttributes;
    }

    public WriterCache writerCache() {
        return writerCache;
    }

    /** Whether a member takes {@code xsi:nil}, so that an instance can stand for a nil element. */
    public boolean mapsNil() {
        return members.hasAttribute(Uris.XSI, "nil");
    }

    /**
     * The text of an anonymous record that has only that, {@link #keptAttributes} and perhaps prefixes; or null. As a root, such a
     * record stands for a simple value, and keeps that value's attributes.
     */
    public @Nullable ContentMember simpleValue() {
        ContentMember text = members.text();
        if (text == null || keptAttributes == null || !anonymous || !javaClass.isRecord()) {
            return null;
        }
        boolean alone = members.contents().length == 1 && members.attributes().length == 0;
        return alone && text.flat() == null && !text.content().hasElements() ? text : null;
    }

    /** Every known subtype, however far down. */
    public Collection<ObjectMapping> subtypes() {
        return subtypesByClass.values();
    }

    /** The first of the {@link #subtypes}: so few that comparing each one's name is quicker than a look-up. */
    public ObjectMapping[] fewSubtypes() {
        return fewSubtypes;
    }

    public @Nullable ObjectMapping subtype(Class<?> type) {
        return subtypesByClass.get(type);
    }

    /** This type or a known subtype, by its XML name. */
    public @Nullable ObjectMapping named(QName name) {
        return typeName.is(name.getNamespaceURI(), name.getLocalPart()) ? this : subtypesByName.get(name);
    }
}

package dev.sharpxml.internal.members;

import dev.sharpxml.internal.access.Optionals;
import dev.sharpxml.internal.support.Types;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A field, a bean property or a record component, whether it is a member or not. It changes only while this package
 * works out the account of its class.
 */
public final class JavaProperty {

    String name;
    final Class<?> owner;
    Type type;
    Annotations annotations = Annotations.NONE;

    @Nullable
    Field field;

    @Nullable
    Method getter;

    @Nullable
    Method setter;

    int component = -1;

    /** These hold for a field of the property's own name, and not for one that a getter merely returns. */
    boolean publicField;

    boolean transientField;

    /** Whether its field is annotated or it has an override, which makes even a private field a member. */
    boolean claimed;

    /** Whether it is a member because it is annotated, though the rules of JavaBeans would make it read-only. */
    boolean forced;

    /** Whether its getter is of a kind that counts only where it is annotated. */
    boolean needsAnnotation;

    /** Whether it is an {@link Iterable} with no setter that is filled as a collection is. */
    boolean fillableIterable;

    /** Whether it is no member because it would only write another a second time. */
    boolean repeatsMember;

    /** Whether the rules of JavaBeans alone would write a helper such as {@code isCount()} in its place. */
    boolean replacesHelper;

    /** Whether the rules of JavaBeans alone would have made something else of it. */
    boolean inferred;

    /** Why it keeps to those rules, where more was found. */
    @Nullable
    String objection;

    /** Fields of its name in other classes of its lineage, whose accessors it overrides or shares. */
    final List<Field> otherFields = new ArrayList<>(0);

    final List<JavaProperty> plainForms = new ArrayList<>(0);

    @Nullable
    JavaProperty flag;

    @Nullable
    Method flagMethod;

    @Nullable
    Method shouldSerialize;

    JavaProperty(String name, Class<?> owner, Type type) {
        this.name = name;
        this.owner = owner;
        this.type = type;
    }

    /** Its own field. */
    void own(Field own) {
        field = own;
        publicField = Modifier.isPublic(own.getModifiers());
        transientField = Modifier.isTransient(own.getModifiers());
        claimed = Annotations.areOn(own);
        annotations = annotations.and(own);
    }

    /** Its field, and those of its name in other classes. */
    List<Field> fields() {
        List<Field> all = new ArrayList<>(otherFields);
        if (field != null) {
            all.add(0, field);
        }
        return all;
    }

    /** Whether a step beyond the rules of JavaBeans may be taken for it. */
    boolean mayInfer(Context context) {
        objection = context.objection(owner, name);
        inferred |= objection == null;
        return objection == null;
    }

    /** Gives it annotations that stand elsewhere than on its own field, getter and setter. */
    void annotate(Annotations more) {
        if (isMember() && plainForms.isEmpty()) {
            plainForms.add(renamed(name));
        }
        annotations = more;
    }

    public JavaProperty renamed(String other) {
        JavaProperty copy = new JavaProperty(other, owner, type);
        copy.annotations = annotations;
        copy.field = field;
        copy.getter = getter;
        copy.setter = setter;
        copy.component = component;
        copy.publicField = publicField;
        copy.claimed = claimed;
        copy.forced = forced;
        copy.fillableIterable = fillableIterable;
        return copy;
    }

    public String name() {
        return name;
    }

    /** The class that declares it. */
    public Class<?> owner() {
        return owner;
    }

    public Type type() {
        return type;
    }

    public Class<?> raw() {
        return Types.raw(type);
    }

    /** The type of the value, looking inside an optional. */
    public Type valueType() {
        Type content = Optionals.content(type);
        return content != null ? content : type;
    }

    public Annotations annotations() {
        return annotations;
    }

    /** The field, or the one behind the getter. */
    public @Nullable Field field() {
        return field;
    }

    public @Nullable Method getter() {
        return getter;
    }

    public @Nullable Method setter() {
        return setter;
    }

    /** Its index among a record's components, or -1. */
    public int component() {
        return component;
    }

    public boolean isInferred() {
        return inferred;
    }

    /** Whether a document of the first release has a helper's {@code true} or {@code false} in its place. */
    public boolean replacesHelper() {
        return replacesHelper;
    }

    /** The members that the annotations on just its own field, getter and setter make of it, if those differ. */
    public List<JavaProperty> plainForms() {
        return plainForms;
    }

    /** {@code isActive} for {@code active} if its field or its setter says so, and the other way round; else null. */
    public @Nullable String nameWithOrWithoutIs() {
        List<String> spellings = new ArrayList<>(0);
        if (getter != null && getter.getName().startsWith("is") && component < 0) {
            spellings.add(field == null ? name : field.getName());
            spellings.add(setter == null ? name : AccessorNames.propertyOf(setter));
        }
        for (String spelling : spellings) {
            if (AccessorNames.isSameButForIs(spelling, name)) {
                return spelling;
            }
        }
        return null;
    }

    /** A property such as {@code priceSpecified}. */
    public @Nullable JavaProperty flag() {
        return flag;
    }

    /** A method such as {@code priceSpecified()}, where there is no such property. */
    public @Nullable Method flagMethod() {
        return flagMethod;
    }

    public @Nullable Method shouldSerialize() {
        return shouldSerialize;
    }

    public boolean isLeftOut() {
        return transientField || annotations.ignore();
    }

    public boolean isReadable() {
        return getter != null || publicField || claimed || forced;
    }

    public boolean isAssignable() {
        return component >= 0 || setter != null || hasAssignableField();
    }

    private boolean hasAssignableField() {
        if (field == null) {
            return false;
        }
        if ((publicField || claimed) && !Modifier.isFinal(field.getModifiers())) {
            return true;
        }
        // An annotated field may have no other way in, so even a final one is set.
        boolean onlyWayIn = claimed && !publicField && getter == null;
        return (onlyWayIn || (forced && fieldTakesValue())) && !isFillable();
    }

    /** Whether the field can be set to the property's values, or to those of some subclasses. */
    public boolean fieldTakesValue() {
        Class<?> held = field == null || field.getDeclaringClass().isRecord() ? null : Types.boxed(field.getType());
        return held != null
                && (held.isAssignableFrom(Types.boxed(raw()))
                        || raw().isAssignableFrom(held)
                        || held == Types.boxed(Types.raw(valueType())));
    }

    /** Whether the field is a container like the property, and not something that the getter makes one of. */
    public boolean fieldHoldsItems() {
        Class<?> kind = Map.class.isAssignableFrom(raw()) ? Map.class : fillableIterable ? raw() : Collection.class;
        return field != null
                && (kind.isAssignableFrom(field.getType()) || field.getType().isAssignableFrom(raw()));
    }

    /** Whether a collection that cannot be changed may be replaced in its field. */
    public boolean mayReplaceField() {
        return field != null && (!Modifier.isFinal(field.getModifiers()) || annotations.askToMap());
    }

    /** Whether it can be read into without a setter. */
    public boolean isFillable() {
        return Collection.class.isAssignableFrom(raw()) || Map.class.isAssignableFrom(raw()) || fillableIterable;
    }

    /** Whether .NET's rules map it. */
    boolean isMember() {
        return !isLeftOut() && isReadable() && (forced || isAssignable() || (isFillable() && !needsAnnotation));
    }

    /** Whether convention mode maps it. */
    boolean isPublic() {
        return !isLeftOut() && (publicField || (getter != null && !needsAnnotation));
    }

    /** Whether {@code other} is its name or that of its field. */
    public boolean isCalled(String other) {
        return name.equals(other) || (field != null && field.getName().equals(other));
    }
}

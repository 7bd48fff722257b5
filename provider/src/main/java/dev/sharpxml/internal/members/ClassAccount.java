package dev.sharpxml.internal.members;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The account of one class. Each of our annotations in it takes effect or is among the findings, and each field that
 * holds state is written, is left out on purpose, or is among the findings.
 *
 * <p>The rules of JavaBeans come first, and settle the names and the order. The fields, methods and annotations that
 * they leave over are then matched to properties, and what is left over after that is reported.
 */
public final class ClassAccount {

    /** How an instance of the class is written. */
    public enum Mode {
        /** By .NET's rules: what can be both written and read, and what is annotated. */
        DOT_NET,
        /** By convention: all that is public. */
        CONVENTION,
        /** As its items alone. */
        LIST,
        /** As a whole, being an enum or a class that writes itself. */
        WHOLE
    }

    private final Declarations declarations;
    private final Mode mode;
    private final List<JavaProperty> properties;
    private final List<JavaProperty> members = new ArrayList<>();
    private final Findings findings = new Findings();

    public ClassAccount(Type type, Mode mode, Context context) {
        this.declarations = new Declarations(type);
        this.mode = mode;
        this.properties = BeanProperties.of(declarations, context);
        // A class of fields alone leaves nothing over, and a first use is spared loading the matchers.
        if (!declarations.methods.isEmpty() || !declarations.interfaces.isEmpty()) {
            matchLeftovers(context);
        }
        for (JavaProperty property : properties) {
            admit(property, context);
            if (mode == Mode.DOT_NET ? property.isMember() : mode == Mode.CONVENTION && property.isPublic()) {
                members.add(property);
            }
        }
        if (mode == Mode.DOT_NET) {
            new Conditions(properties, findings).match(declarations.methods);
        }
    }

    private void matchLeftovers(Context context) {
        AccessorMatcher accessors = new AccessorMatcher(declarations, context, properties);
        accessors.matchGetters(mode, findings);
        new FieldMatcher(declarations, context, properties).match();
        new AnnotationMatcher(declarations, context, findings).match(properties, accessors);
        accessors.matchSetters();
    }

    /** Each name by which an override may call a member of {@code type}, with the name to file it under. */
    public static Map<String, String> namesIn(Class<?> type) {
        Map<String, String> names = new LinkedHashMap<>();
        if (type.isInterface()) {
            for (Method method : type.getMethods()) {
                if (AccessorNames.givesValue(method)) {
                    names.put(AccessorNames.propertyOf(method), AccessorNames.propertyOf(method));
                }
            }
            return names;
        }
        List<JavaProperty> all = BeanProperties.of(new Declarations(type), Context.NONE);
        all.addAll(new ClassAccount(type, Mode.WHOLE, Context.NONE).properties);
        for (JavaProperty property : all) {
            names.put(property.name, property.name);
        }
        for (JavaProperty property : all) {
            if (property.field != null) {
                names.putIfAbsent(property.field.getName(), property.name);
            }
        }
        return names;
    }

    /** An annotated property is written even if it is read-only, and a list of the user's own is filled as others are. */
    private static void admit(JavaProperty property, Context context) {
        if (!property.isAssignable()
                && property.isReadable()
                && !property.isFillable()
                && Iterable.class.isAssignableFrom(property.raw())
                && context.isList(property.type)) {
            property.fillableIterable = property.mayInfer(context);
        }
        boolean unfinished = property.getter != null
                && property.setter == null
                && Modifier.isAbstract(property.getter.getModifiers());
        if (!property.annotations.isEmpty() && !property.isMember() && !unfinished) {
            // One that is left out may still be a flag or a choice identifier.
            property.forced = property.isLeftOut() || property.mayInfer(context);
        }
    }

    public Type type() {
        return declarations.type;
    }

    public Mode mode() {
        return mode;
    }

    /** All of them, members or not, in the order that members are written. */
    public List<JavaProperty> properties() {
        return properties;
    }

    public List<JavaProperty> members() {
        return members;
    }

    /** Notes that a subclass's member is written in the place of {@code member}. */
    public void reportHidden(JavaProperty member, JavaProperty by) {
        if (member.field != null) {
            findings.add(
                    by.owner,
                    by.name + " hides the field of that name in " + member.owner.getName()
                            + ", which is not written. Remove or rename one of them.");
        }
    }

    /** Those so far, to which the caller may add. */
    public Findings findings() {
        return findings;
    }

    /** All findings as warnings. This can take a look at the class's code, so it is done only on demand. */
    public List<String> warnings() {
        new Omissions(declarations, mode, properties, members, findings).report();
        return findings.warnings();
    }
}

package dev.sharpxml.internal.members;

import dev.sharpxml.internal.support.Types;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

/** Finds the field behind a getter that has none of its own name in its own class. */
final class FieldMatcher {

    private final Declarations declarations;
    private final Context context;
    private final List<JavaProperty> properties;

    FieldMatcher(Declarations declarations, Context context, List<JavaProperty> properties) {
        this.declarations = declarations;
        this.context = context;
        this.properties = properties;
    }

    void match() {
        List<JavaProperty> bareFields = new ArrayList<>();
        for (JavaProperty property : properties) {
            if (property.getter == null) {
                bareFields.add(property);
            }
        }
        for (JavaProperty property : new ArrayList<>(properties)) {
            Method getter = property.getter;
            if (getter == null || property.field != null || property.owner.isRecord()) {
                continue;
            }
            if (!property.otherFields.isEmpty()) {
                inherit(property, property.otherFields.get(0));
            } else if (!bareFields.isEmpty()) {
                search(property, getter, bareFields);
            }
        }
    }

    /** A subclass's getter stands in front of its base's field, unless it is only a test of that field. */
    private void inherit(JavaProperty property, Field field) {
        boolean open = Modifier.isPublic(field.getModifiers()) || Annotations.areOn(field);
        if (property.setter == null && AccessorNames.isTestOf(property.raw(), field.getType())) {
            if (open
                    && property.getter != null
                    && !Annotations.askToMap(property.getter)
                    && property.mayInfer(context)) {
                property.getter = null;
                property.type = declarations.typeOf(field);
                property.annotations = new Annotations(List.of(), property.annotations.replacement());
                property.own(field);
            }
            return;
        }
        attach(property, field);
        property.publicField = Modifier.isPublic(field.getModifiers())
                && !Modifier.isTransient(field.getModifiers())
                && property.setter == null
                && property.fieldTakesValue()
                && property.mayInfer(context);
    }

    private void search(JavaProperty property, Method getter, List<JavaProperty> bareFields) {
        FieldUse use = null;
        for (JavaProperty bare : bareFields) {
            Field field = bare.field;
            if (field == null || !isCandidate(bare, property)) {
                continue;
            }
            use = use != null ? use : new FieldUse(declarations, getter);
            if (AccessorNames.isDecorated(bare.name, property.name)
                    && (!use.isKnown() || use.fields().contains(field))) {
                join(property, bare, field, true);
                return;
            }
            // An ignored public field beside a property is how C# gives a field another name.
            if (!(bare.publicField && bare.isLeftOut()) && use.justReturns(field) && isSameKind(property, bare)) {
                join(property, bare, field, false);
                return;
            }
        }
    }

    /** A public field is a member of its own, unless it is no member or has the property's very name. */
    private static boolean isCandidate(JavaProperty bare, JavaProperty property) {
        return (!bare.publicField || !bare.isMember() || AccessorNames.isSame(bare.name, property.name))
                && (property.setter != null || !AccessorNames.isTestOf(property.raw(), bare.raw()));
    }

    /** A getter that makes one type of another, as a String of a char[], is a second view of the field. */
    private static boolean isSameKind(JavaProperty property, JavaProperty bare) {
        return Types.accepts(property.valueType(), bare.type)
                || Types.accepts(property.type, bare.type)
                || (property.isFillable()
                        && bare.isFillable()
                        && Types.arguments(property.type).equals(Types.arguments(bare.type)));
    }

    /** The field's annotations go for the property too, unless the accessors have their own. */
    private void join(JavaProperty property, JavaProperty bare, Field field, boolean byName) {
        boolean unannotated = property.annotations.isEmpty() && property.annotations.replacement() == null;
        if (bare.annotations.ignore() && unannotated) {
            property.annotations = bare.annotations;
        } else if (bare.isMember()) {
            if (!byName || !unannotated || !property.isMember() || !property.mayInfer(context)) {
                return;
            }
            property.annotate(bare.annotations);
            property.plainForms.add(bare);
        }
        attach(property, field);
        boolean needsWarning = bare.transientField && bare.annotations.askToMap();
        boolean onlyByConvention = bare.isPublic() && !bare.isMember();
        if (!needsWarning && !onlyByConvention) {
            properties.remove(bare);
        }
    }

    private static void attach(JavaProperty property, Field field) {
        property.field = field;
        property.claimed = false;
    }
}

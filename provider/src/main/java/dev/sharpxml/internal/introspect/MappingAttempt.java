package dev.sharpxml.internal.introspect;

import dev.sharpxml.XmlSerializable;
import dev.sharpxml.annotation.XmlIgnore;
import dev.sharpxml.internal.access.Filler;
import dev.sharpxml.internal.members.ClassAccount;
import dev.sharpxml.internal.members.Context;
import dev.sharpxml.internal.members.JavaProperty;
import dev.sharpxml.internal.support.Types;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One try at building a model: the inferences that it may make, its problems, and its warnings if it is the last. */
final class MappingAttempt implements Context {

    /** In the place of a property's name, it stands for the inference that a class is a list. */
    private static final String AS_LIST = "";

    /** In the place of an inference, it stands for reading members also as the plain rules would write them. */
    static final String PLAIN_FORMS = "plain forms";

    final Problems problems;

    private final Rules rules;
    private final @Nullable Predicate<String> allows;
    private final Map<String, String> objections;
    private final Set<String> inferences = new LinkedHashSet<>();
    private final Map<Type, Boolean> lists = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();

    /** An inference goes by the full name of its property. With no {@code allows}, all are allowed. */
    MappingAttempt(Rules rules, Problems problems, @Nullable Predicate<String> allows, Map<String, String> objections) {
        this.rules = rules;
        this.problems = problems;
        this.allows = allows;
        this.objections = objections;
    }

    /** Those that were asked for, allowed or not. */
    Set<String> inferences() {
        return inferences;
    }

    @Override
    public @Nullable String objection(Class<?> owner, String property) {
        String inference = owner.getName() + "." + property;
        inferences.add(inference);
        return allows == null || allows.test(inference) ? null : objections.getOrDefault(inference, "");
    }

    boolean readsPlainForms() {
        return allows == null || allows.test(PLAIN_FORMS);
    }

    @Override
    public @Nullable Replacement replacement(Class<?> type, String member) {
        Marks marks = rules.overrides().of(type, member);
        return marks == null ? null : new Replacement(type, member, marks.isEmpty(), marks.has(XmlIgnore.class));
    }

    /** As in .NET, an {@link Iterable} with an add method is a list. Unlike there, one that has members is not. */
    @Override
    public boolean isList(Type iterable) {
        Class<?> raw = Types.raw(iterable);
        if (!Iterable.class.isAssignableFrom(raw) || Containers.itemTypes(iterable) != null) {
            return false;
        }
        if (lists.putIfAbsent(iterable, false) == null) {
            lists.put(iterable, hasOnlyItems(iterable, raw) && isAllowedAsList(raw));
        }
        return Objects.requireNonNull(lists.get(iterable));
    }

    private boolean hasOnlyItems(Type iterable, Class<?> raw) {
        if (Modifier.isAbstract(raw.getModifiers())
                || raw.isEnum()
                || XmlSerializable.class.isAssignableFrom(raw)
                || Iterator.class.isAssignableFrom(raw)
                || Filler.of(iterable) == null) {
            return false;
        }
        boolean conventional = rules.isConventional();
        ClassAccount.Mode mode = conventional ? ClassAccount.Mode.CONVENTION : ClassAccount.Mode.DOT_NET;
        for (JavaProperty member : new ClassAccount(iterable, mode, this).members()) {
            // Convention mode takes even isEmpty() for a member.
            if (!conventional || member.field() != null || member.isAssignable() || member.isFillable()) {
                return false;
            }
        }
        return true;
    }

    private boolean isAllowedAsList(Class<?> type) {
        String objection = objection(type, AS_LIST);
        if (objection != null) {
            warn(type.getName() + " is not written as a list, because of this: " + objection);
        }
        return objection == null;
    }

    Property property(JavaProperty declared) {
        return new Property(declared, marksOf(declared), labelOf(declared), null);
    }

    /** {@code declared} as a second spelling of {@code member}. */
    Property alias(JavaProperty declared, Property member) {
        return new Property(declared, marksOf(declared), member.label(), member);
    }

    String labelOf(JavaProperty property) {
        return problems.nameOf(property.owner()) + "." + property.name();
    }

    Marks marksOf(JavaProperty property) {
        Replacement replacement = property.annotations().replacement();
        if (replacement != null) {
            return Objects.requireNonNull(rules.overrides().of(replacement.type(), replacement.member()));
        }
        Marks marks = Marks.NONE;
        for (AnnotatedElement place : property.annotations().places()) {
            marks = marks.and(Marks.on(place));
        }
        return marks;
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    void warnOf(ClassAccount account) {
        AnnotationChecks.checkType(account, rules.overrides().of(Types.raw(account.type())));
        warnings.addAll(account.warnings());
    }

    void logWarnings() {
        for (String warning : warnings) {
            rules.warnOnce(warning);
        }
    }
}

package dev.sharpxml.internal.model;

import dev.sharpxml.internal.scalar.FlagsScalar;
import dev.sharpxml.internal.support.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the value of a member, or each item of a list, can be: one of some elements, a DOM element, or text. */
public final class Content {

    private final List<ElementMapping> elements;
    private final List<Wildcard> wildcards;
    private final @Nullable TypeMapping text;
    private final boolean keepsSpace;
    private final @Nullable ElementMapping only;

    private final @Nullable Class<?> textClass;

    // The elements with each subclass before its bases, and the class that each one takes.
    private final ElementMapping[] candidates;
    private final Class<?>[] classes;
    private final XmlName[] names;

    public Content(
            Class<?> declared, List<ElementMapping> elements, List<Wildcard> wildcards, @Nullable TypeMapping text) {
        this(declared, elements, wildcards, text, false);
    }

    /** {@code declared} is the class that the member or list gives its values. */
    public Content(
            Class<?> declared,
            List<ElementMapping> elements,
            List<Wildcard> wildcards,
            @Nullable TypeMapping text,
            boolean keepsSpace) {
        this.keepsSpace = keepsSpace;
        this.elements = List.copyOf(elements);
        this.wildcards = List.copyOf(wildcards);
        this.text = text;
        List<ElementMapping> sorted = new ArrayList<>();
        for (ElementMapping element : elements) {
            int at = 0;
            while (at < sorted.size() && !isStrictBase(classOf(sorted.get(at)), classOf(element))) {
                at++;
            }
            sorted.add(at, element);
        }
        this.candidates = sorted.toArray(new ElementMapping[0]);
        this.classes = new Class<?>[candidates.length];
        this.names = new XmlName[candidates.length];
        for (int i = 0; i < classes.length; i++) {
            classes[i] = classOf(candidates[i]);
            names[i] = candidates[i].name();
        }
        boolean alone = elements.size() == 1 && wildcards.isEmpty() && text == null;
        this.only = alone && classes[0].isAssignableFrom(Types.boxed(declared)) ? candidates[0] : null;
        this.textClass = text == null ? null : Types.boxed(text.javaClass());
    }

    public Content(ElementMapping element) {
        this(element.type().javaClass(), List.of(element), List.of(), null);
    }

    /** This, with the elements and wildcards of {@code other} that have other names. */
    public Content or(Content other) {
        List<ElementMapping> both = new ArrayList<>(elements);
        other.elements.stream()
                .filter(element ->
                        elementNamed(element.name().namespace(), element.name().local()) == null)
                .forEach(both::add);
        List<Wildcard> any = Stream.concat(wildcards.stream(), other.wildcards.stream())
                .distinct()
                .toList();
        return new Content(Object.class, both, any, text, keepsSpace);
    }

    private static Class<?> classOf(ElementMapping element) {
        return Types.boxed(element.type().javaClass());
    }

    private static boolean isStrictBase(Class<?> base, Class<?> type) {
        return base != type && base.isAssignableFrom(type);
    }

    public List<ElementMapping> elements() {
        return elements;
    }

    public List<Wildcard> wildcards() {
        return wildcards;
    }

    public @Nullable TypeMapping text() {
        return text;
    }

    /** Whether white space between the elements is text, so that none may be dropped or added. */
    public boolean keepsSpace() {
        return keepsSpace;
    }

    /** The element that every value is, if there is such a one. */
    public @Nullable ElementMapping only() {
        return only;
    }

    /** Whether {@code value} is of the type of the {@link #text}. */
    public boolean isText(Object value) {
        return textClass != null && textClass.isInstance(value);
    }

    /** Whether it can be anything but text. */
    public boolean hasElements() {
        return !elements.isEmpty() || !wildcards.isEmpty();
    }

    boolean accepts(Object value) {
        return elementFor(value) != null;
    }

    /** The element for the nearest type of {@code value}. */
    public @Nullable ElementMapping elementFor(Object value) {
        for (int i = 0; i < classes.length; i++) {
            if (classes[i].isInstance(value) && isRightFlags(candidates[i], value)) {
                return candidates[i];
            }
        }
        return null;
    }

    private static boolean isRightFlags(ElementMapping element, Object value) {
        return !(element.type() instanceof SimpleMapping simple && simple.scalar() instanceof FlagsScalar flags)
                || flags.holds(value);
    }

    /** The elements' names, in the order that {@link #elementNamed} tries them. No caller changes the array. */
    public XmlName[] candidateNames() {
        return names;
    }

    public ElementMapping candidate(int index) {
        return candidates[index];
    }

    public @Nullable ElementMapping elementNamed(String namespace, String local) {
        for (ElementMapping element : candidates) {
            if (element.name().is(namespace, local)) {
                return element;
            }
        }
        return null;
    }

    /** The wildcard that takes this name, one that names it before one that takes any. */
    public @Nullable Wildcard wildcardFor(String namespace, String local) {
        Wildcard found = null;
        for (Wildcard wildcard : wildcards) {
            if (wildcard.takes(namespace, local) && (found == null || found.name() == null)) {
                found = wildcard;
            }
        }
        return found;
    }
}

package dev.sharpxml.internal.introspect;

import dev.sharpxml.annotation.XmlRoot;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All the marks on a type, a member or an enum constant. Their order counts only among those of one kind. */
public record Marks(List<Mark> list) {

    public static final Marks NONE = new Marks(List.of());

    private static final String OUR_PACKAGE = XmlRoot.class.getPackageName();

    public Marks {
        List<Mark> sorted = new ArrayList<>(list);
        if (sorted.size() > 1) {
            sorted.sort(Comparator.comparing(mark -> mark.kind().getName()));
        }
        list = List.copyOf(sorted);
    }

    /** Takes ours from among {@code annotations}. */
    public static Marks of(Annotation... annotations) {
        List<Mark> marks = new ArrayList<>();
        for (Annotation annotation : annotations) {
            Class<? extends Annotation> kind = annotation.annotationType();
            if (!kind.getPackageName().equals(OUR_PACKAGE)) {
                continue;
            }
            if (kind.getEnclosingClass() == null) {
                marks.add(Mark.of(annotation));
            } else {
                marks.addAll(of((Annotation[]) Mark.valueOf(kind.getDeclaredMethods()[0], annotation)).list);
            }
        }
        return marks.isEmpty() ? NONE : new Marks(marks);
    }

    static Marks on(@Nullable AnnotatedElement element) {
        return element == null ? NONE : of(element.getDeclaredAnnotations());
    }

    /** Both sets. A mark that both have, as a record's field and accessor do, counts once. */
    Marks and(Marks other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        List<Mark> both = new ArrayList<>(list);
        for (Mark mark : other.list) {
            if (!list.contains(mark)) {
                both.add(mark);
            }
        }
        return new Marks(both);
    }

    /** These marks, with those of {@code under} whose kinds they lack. */
    public Marks over(Marks under) {
        List<Mark> both = new ArrayList<>(list);
        for (Mark mark : under.list) {
            if (!has(mark.kind())) {
                both.add(mark);
            }
        }
        return new Marks(both);
    }

    public Marks without(Class<? extends Annotation> kind) {
        List<Mark> rest = new ArrayList<>(list);
        rest.removeAll(all(kind));
        return new Marks(rest);
    }

    public boolean isEmpty() {
        return list.isEmpty();
    }

    public boolean has(Class<? extends Annotation> kind) {
        return first(kind) != null;
    }

    @Nullable
    Mark first(Class<? extends Annotation> kind) {
        for (int i = 0; i < list.size(); i++) {
            if (list.get(i).kind() == kind) {
                return list.get(i);
            }
        }
        return null;
    }

    /** The mark of this kind, or one with nothing set, which means the same as none. */
    Mark orDefault(Class<? extends Annotation> kind) {
        Mark mark = first(kind);
        return mark != null ? mark : Mark.of(kind);
    }

    List<Mark> all(Class<? extends Annotation> kind) {
        List<Mark> marks = new ArrayList<>();
        for (Mark mark : list) {
            if (mark.kind() == kind) {
                marks.add(mark);
            }
        }
        return marks;
    }

    @Override
    public String toString() {
        return list.toString();
    }
}

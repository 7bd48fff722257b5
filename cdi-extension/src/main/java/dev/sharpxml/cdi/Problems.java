package dev.sharpxml.cdi;

import dev.sharpxml.XmlMappingException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;

/** What is wrong with a deployment, gathered so that it fails once, with every problem listed. */
final class Problems {

    private final Set<String> lines = new TreeSet<>();
    private final List<Throwable> causes = new ArrayList<>();

    synchronized void add(String where, String problem) {
        lines.add(where + ": " + problem);
    }

    void add(String where, XmlMappingException e) {
        e.problems().forEach(problem -> add(where, problem));
    }

    synchronized void addAll(XmlMappingException e) {
        lines.addAll(e.problems());
    }

    /** Runs the application's own code, whose failure is one more problem. */
    <T> Optional<T> attempt(String where, Supplier<T> code) {
        try {
            T result = code.get();
            if (result == null) {
                add(where, "it gave null.");
            }
            return Optional.ofNullable(result);
        } catch (XmlMappingException e) {
            add(where, e);
        } catch (RuntimeException e) {
            failed(where, e);
        }
        return Optional.empty();
    }

    private synchronized void failed(String where, RuntimeException e) {
        add(where, "it threw " + e);
        causes.add(e);
    }

    void throwIfAny() {
        Optional<XmlMappingException> all = toException();
        if (all.isPresent()) {
            throw all.get();
        }
    }

    synchronized Optional<XmlMappingException> toException() {
        if (lines.isEmpty()) {
            return Optional.empty();
        }
        XmlMappingException all = new XmlMappingException("The application", List.copyOf(lines));
        causes.forEach(all::addSuppressed);
        return Optional.of(all);
    }
}

package dev.sharpxml.itests.clients;

import dev.sharpxml.XmlReadException;
import dev.sharpxml.itests.model.Person;
import jakarta.ws.rs.ProcessingException;
import java.util.concurrent.CompletionStage;
import java.util.stream.Stream;

/** Puts what a client got into words that a test can compare. */
final class Outcomes {
    private Outcomes() {}

    static String join(CompletionStage<Person> person) {
        return person.toCompletableFuture().join().toString();
    }

    static String count(Stream<Person> people) {
        try (people) {
            return people.filter(Person.ANN::equals).count() + " times Ann";
        }
    }

    static String describe(ProcessingException e) {
        for (Throwable cause = e; cause != null; cause = cause.getCause()) {
            if (cause instanceof XmlReadException fault) {
                return "ProcessingException at " + fault.path();
            }
        }
        throw e;
    }
}

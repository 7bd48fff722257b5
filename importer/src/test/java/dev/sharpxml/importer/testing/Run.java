package dev.sharpxml.importer.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.importer.internal.command.Commands;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One run of the command line, in this JVM. */
public record Run(int status, String out, String err) {
    public static Run of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
        int status = Commands.run(new PrintWriter(out), new PrintWriter(err), words);
        return new Run(status, out.toString(), err.toString());
    }

    public Run succeeded() {
        assertThat(status).as("the status, after:%n%s%s", out, err).isZero();
        return this;
    }

    /** The message of a run that must have been refused, with no stack trace. */
    public String refusal() {
        assertThat(status).as("the status, after:%n%s%s", out, err).isEqualTo(1);
        assertThat(err).doesNotContain("\tat ");
        return err;
    }
}

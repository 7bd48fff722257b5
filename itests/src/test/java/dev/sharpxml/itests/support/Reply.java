package dev.sharpxml.itests.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.regex.Pattern;

/** A response. The content type is in lower case and has no spaces, as servers differ in both. */
public record Reply(int status, String contentType, byte[] bytes) {
    private static final Pattern BOILERPLATE = Pattern.compile("^<\\?xml.*?\\?>| xmlns:xs[id]=\"[^\"]*\"|\n *");

    public Reply {
        contentType = contentType.toLowerCase(Locale.ROOT).replace(" ", "");
    }

    /** The body of a 200. */
    public String text() {
        assertThat(status).as("The status of %s", this).isEqualTo(200);
        return new String(bytes, UTF_8);
    }

    /** The body of a 200 on one line, without the XML declaration and the xsi and xsd declarations. */
    public String xml() {
        return BOILERPLATE.matcher(text()).replaceAll("");
    }

    /** The body of an error with that status, which must be a problem that gives away nothing of the server. */
    public Problem problem(int expectedStatus) {
        assertThat(status).as("The status of %s", this).isEqualTo(expectedStatus);
        assertThat(contentType).as("The type of %s", this).startsWith("application/problem+xml");
        assertThat(new String(bytes, UTF_8)).doesNotContain("Exception", "java.", "dev.sharpxml", "com.ctc", "\tat ");
        Problem problem = Problem.parse(bytes);
        assertThat(problem.status()).isEqualTo(expectedStatus);
        assertThat(problem.title()).isNotBlank();
        return problem;
    }

    @Override
    public String toString() {
        // An error page's style sheet would crowd out its message.
        String body = new String(bytes, UTF_8).replaceAll("(?s)<style.*</style>", "");
        return status + " " + contentType + "\n" + body.substring(0, Math.min(body.length(), 4000));
    }
}

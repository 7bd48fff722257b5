package dev.sharpxml;

import java.util.List;

/** The model is wrong. It is thrown when a serializer is made, and lists every problem with its remedy. */
public final class XmlMappingException extends XmlException {

    private static final long serialVersionUID = 1L;

    /** An array, since that is certain to be serializable. */
    private final String[] problems;

    /** Reports the {@code problems} of {@code subject}, such as a type's name. */
    public XmlMappingException(String subject, List<String> problems) {
        super(describe(subject, problems), null);
        this.problems = problems.toArray(new String[0]);
    }

    /** Each problem, with the member that has it and what to do. */
    public List<String> problems() {
        return List.of(problems);
    }

    private static String describe(String subject, List<String> problems) {
        String count = problems.size() == 1 ? "1 problem" : problems.size() + " problems";
        return subject + " cannot be mapped (" + count + "):\n  " + String.join("\n  ", problems);
    }
}

package dev.sharpxml.itests.support;

/** What the module's POM tells the tests. */
public final class Build {
    private Build() {}

    public static String property(String name) {
        String value = System.getProperty(name);
        if (value == null) {
            throw new IllegalStateException("The property " + name + " is not set: run these tests with mvn verify.");
        }
        return value;
    }
}

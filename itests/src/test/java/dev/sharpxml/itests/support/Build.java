package dev.sharpxml.itests.support;

/** What the module's POM tells the tests. */
final class Build {
    private Build() {}

    static String property(String name) {
        String value = System.getProperty(name);
        if (value == null) {
            throw new IllegalStateException("The property " + name + " is not set: run these tests with mvn verify.");
        }
        return value;
    }
}

package dev.sharpxml.jaxrs;

/** Tells which runtime made an object, for the few habits that the specification leaves open. */
final class Runtimes {

    private Runtimes() {}

    static boolean isResteasy(Object made) {
        return made.getClass().getName().startsWith("org.jboss.resteasy.");
    }

    static boolean isJersey(Object made) {
        return made.getClass().getName().startsWith("org.glassfish.jersey.");
    }
}

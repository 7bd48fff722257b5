package dev.sharpxml.itests.support;

import java.io.File;
import java.net.URI;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.shrinkwrap.api.Archive;
import org.jboss.shrinkwrap.api.Filters;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.EmptyAsset;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.importer.ZipImporter;
import org.jboss.shrinkwrap.api.spec.EnterpriseArchive;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/**
 * Makes WARs for {@code @Deployment(testable = false)} methods. A WAR's name is its context root. A class brings its
 * nested classes with it, but not its enclosing class, without which Weld passes over a bean.
 */
public final class Wars {
    private Wars() {}

    /** The sample, as the build packaged it. */
    public static WebArchive sample() {
        return ShrinkWrap.create(ZipImporter.class, "sample.war")
                .importFrom(new File(Build.property("sample.war")))
                .as(WebArchive.class);
    }

    /** These classes under {@link Api}, with both SharpXml jars. */
    public static WebArchive of(String name, Class<?>... classes) {
        return withoutApplication(name, classes).addClass(Api.class);
    }

    /** Like {@link #of}, for classes that include an {@code Application} of their own. */
    public static WebArchive withoutApplication(String name, Class<?>... classes) {
        return ShrinkWrap.create(WebArchive.class, name + ".war")
                // The sample's libraries are just what Maven gives a user's WAR.
                .merge(sample(), Filters.include("/WEB-INF/lib/.*\\.jar"))
                // An empty file means the default discovery mode, "annotated".
                .addAsWebInfResource(EmptyAsset.INSTANCE, "beans.xml")
                .addClasses(classes);
    }

    /** The jar from which the tests have a third party's class. */
    public static File jarOf(Class<?> type) {
        return new File(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }

    /** Takes out the beans.xml, which the default discovery mode does not need. */
    public static WebArchive withoutBeansXml(WebArchive war) {
        war.delete("/WEB-INF/beans.xml");
        return war;
    }

    /** An EAR of these WARs and EJB jars as they are. Each WAR keeps its name as its context root. */
    public static EnterpriseArchive ear(String name, Archive<?>... modules) {
        String descriptor = Stream.of(modules)
                .map(module -> module instanceof WebArchive
                        ? "<web><web-uri>%s</web-uri><context-root>%s</context-root></web>"
                                .formatted(module.getName(), module.getName().replace(".war", ""))
                        : "<ejb>" + module.getName() + "</ejb>")
                .collect(Collectors.joining(
                        "</module><module>",
                        "<application xmlns='https://jakarta.ee/xml/ns/jakartaee' version='10'><module>",
                        "</module></application>"));
        return ShrinkWrap.create(EnterpriseArchive.class, name + ".ear")
                .addAsModules(modules)
                .setApplicationXML(new StringAsset(descriptor));
    }

    /** An EAR whose lib folder has the last module's jars, in place of each WAR's own. */
    public static EnterpriseArchive earWithSharedLibraries(String name, Archive<?>... modules) {
        var jars = modules[modules.length - 1].getContent(Filters.include("/WEB-INF/lib/.*\\.jar"));
        Stream.of(modules).forEach(module -> module.delete("/WEB-INF/lib"));
        EnterpriseArchive ear = ear(name, modules);
        jars.forEach((path, jar) -> ear.add(jar.getAsset(), path.get().replace("/WEB-INF", "")));
        return ear;
    }

    /** Takes out every jar. */
    public static WebArchive withoutLibraries(WebArchive war) {
        war.delete("/WEB-INF/lib");
        return war;
    }

    /** Takes out the jar of one artifact, such as {@code sharpxml-cdi-extension}. */
    public static WebArchive withoutLibrary(WebArchive war, String artifactId) {
        var jars = war.getContent(Filters.include("/WEB-INF/lib/" + artifactId + "-\\d.*\\.jar"));
        if (jars.isEmpty()) {
            throw new IllegalArgumentException(war.getName() + " has no library " + artifactId);
        }
        jars.keySet().forEach(war::delete);
        return war;
    }
}

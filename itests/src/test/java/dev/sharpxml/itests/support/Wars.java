package dev.sharpxml.itests.support;

import java.io.File;
import org.jboss.shrinkwrap.api.Filters;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.EmptyAsset;
import org.jboss.shrinkwrap.api.importer.ZipImporter;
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

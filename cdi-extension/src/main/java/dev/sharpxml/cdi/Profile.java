package dev.sharpxml.cdi;

import dev.sharpxml.jaxrs.XmlProfile;
import jakarta.enterprise.inject.Default;
import java.lang.annotation.Annotation;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One configuration, known by the qualifier that selects it: an {@link XmlProfile}, or {@link Default}. */
record Profile(Annotation qualifier) {

    static final Profile UNNAMED = new Profile(Default.Literal.INSTANCE);

    /** What has only qualifiers of the application's own is in no profile, and none of our business. */
    static List<Profile> among(Collection<Annotation> qualifiers) {
        return qualifiers.stream()
                .filter(qualifier -> qualifier instanceof XmlProfile || qualifier instanceof Default)
                .map(Profile::new)
                .toList();
    }

    @Nullable
    String name() {
        return qualifier instanceof XmlProfile named ? named.value() : null;
    }

    @Override
    public String toString() {
        return equals(UNNAMED) ? "the unnamed profile" : "the profile \"" + name() + "\"";
    }
}

package dev.sharpxml.cdi;

import jakarta.enterprise.inject.build.compatible.spi.BeanInfo;
import jakarta.enterprise.inject.build.compatible.spi.BuildCompatibleExtension;
import jakarta.enterprise.inject.build.compatible.spi.ClassConfig;
import jakarta.enterprise.inject.build.compatible.spi.Discovery;
import jakarta.enterprise.inject.build.compatible.spi.Enhancement;
import jakarta.enterprise.inject.build.compatible.spi.MetaAnnotations;
import jakarta.enterprise.inject.build.compatible.spi.Registration;
import jakarta.enterprise.inject.build.compatible.spi.ScannedClasses;
import jakarta.enterprise.inject.build.compatible.spi.SkipIfPortableExtensionPresent;
import jakarta.enterprise.inject.build.compatible.spi.Synthesis;
import jakarta.enterprise.inject.build.compatible.spi.SyntheticComponents;
import jakarta.enterprise.inject.build.compatible.spi.Types;
import java.lang.annotation.Annotation;
import org.jspecify.annotations.Nullable;

/** What Quarkus instantiates while it builds an application, which must be public to it and to nobody else. */
final class QuarkusDiscovery {

    private QuarkusDiscovery() {}

    /** Other containers load this before they skip it, so it names nothing of CDI's language model, which some lack. */
    @SkipIfPortableExtensionPresent(XmlSerializerExtension.class)
    public static final class Extension implements BuildCompatibleExtension {

        private @Nullable QuarkusBuild build;

        /** Called by the container. */
        public Extension() {}

        /** Called by the container. */
        @Discovery
        public void discover(ScannedClasses scanned, MetaAnnotations annotations) {
            build().discover(scanned, annotations);
        }

        /** Called by the container. */
        @Enhancement(types = Object.class, withSubtypes = true, withAnnotations = Annotation.class)
        public void collectClass(ClassConfig type) {
            build().collectClass(type);
        }

        /** Called by the container. */
        @Registration(types = Object.class)
        public void collectBean(BeanInfo bean) {
            build().collectBean(bean);
        }

        /** Called by the container. */
        @Synthesis
        public void addBeans(SyntheticComponents components, Types types) {
            build().addBeans(components, types);
        }

        private synchronized QuarkusBuild build() {
            if (build == null) {
                build = new QuarkusBuild();
            }
            return build;
        }
    }
}

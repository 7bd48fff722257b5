package dev.sharpxml.cdi;

import dev.sharpxml.XmlConverter;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.jaxrs.XmlProfile;
import jakarta.enterprise.event.Startup;
import jakarta.enterprise.inject.Default;
import jakarta.enterprise.inject.Vetoed;
import jakarta.enterprise.inject.build.compatible.spi.AnnotationBuilder;
import jakarta.enterprise.inject.build.compatible.spi.BeanInfo;
import jakarta.enterprise.inject.build.compatible.spi.ClassConfig;
import jakarta.enterprise.inject.build.compatible.spi.MetaAnnotations;
import jakarta.enterprise.inject.build.compatible.spi.ScannedClasses;
import jakarta.enterprise.inject.build.compatible.spi.SyntheticComponents;
import jakarta.enterprise.inject.build.compatible.spi.Types;
import jakarta.enterprise.lang.model.AnnotationInfo;
import jakarta.enterprise.lang.model.declarations.ClassInfo;
import jakarta.enterprise.lang.model.types.Type;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Does while Quarkus builds an application what {@link XmlSerializerExtension} does elsewhere at deployment. */
final class QuarkusBuild {

    private static final Set<String> REST_CLASSES = Set.of("jakarta.ws.rs.Path", "jakarta.ws.rs.ext.Provider");

    private final Set<String> mixIns = new TreeSet<>();
    private final Set<String> restClasses = new TreeSet<>();
    private final Map<String, AnnotationInfo> profiles = new TreeMap<>();

    /** Quarkus reads only the jars that have an index or a beans.xml, and would pass over a mix-in in another. */
    void discover(ScannedClasses scanned, MetaAnnotations annotations) {
        annotations.addQualifier(XmlProfile.class);
        scanned.add(QuarkusBeans.ConfigurationUse.class.getName());
        ArchiveScanner scanner = new ArchiveScanner(url -> !url.contains("/io/quarkus/"));
        scanner.scan(Thread.currentThread().getContextClassLoader());
        scanner.found().stream()
                .filter(type -> !Contributions.isLeftOut(type))
                .filter(type -> !type.getPackageName().equals(QuarkusBuild.class.getPackageName()))
                .forEach(type -> scanned.add(type.getName()));
    }

    /** Notes the mix-ins and the resources. */
    void collectClass(ClassConfig config) {
        ClassInfo type = config.info();
        if (type.hasAnnotation(XmlOverride.class) && !type.hasAnnotation(Vetoed.class)) {
            mixIns.add(type.name());
            addProfiles(type.annotations());
            config.addAnnotation(Vetoed.class);
            return;
        }
        if (type.hasAnnotation(annotation -> REST_CLASSES.contains(annotation.name()))) {
            restClasses.add(type.name());
        }
        if (type.hasAnnotation(XmlProfile.class)
                && !XmlConverter.class.isAssignableFrom(QuarkusBeans.load(type.name()))) {
            // A resource that selects a profile must not lose the qualifier by which Quarkus looks it up.
            config.addAnnotation(Default.class);
        }
    }

    /** Notes the profiles that beans define. */
    void collectBean(BeanInfo bean) {
        if (bean.qualifiers().stream().anyMatch(QuarkusBuild::isProfile)
                && bean.types().stream().anyMatch(QuarkusBuild::isConfiguration)) {
            addProfiles(bean.qualifiers());
        }
    }

    /** An unknown profile gets no beans, so that injecting it stops the build. */
    void addBeans(SyntheticComponents components, Types types) {
        components
                .addBean(ApplicationFactories.class)
                .type(ApplicationFactories.class)
                .scope(Singleton.class)
                .withParam(QuarkusBeans.MIX_INS, mixIns.toArray(String[]::new))
                .createWith(QuarkusBeans.FactoriesCreator.class)
                .disposeWith(QuarkusBeans.FactoriesDisposer.class);
        components
                .addObserver(Startup.class)
                .priority(0)
                .withParam(QuarkusBeans.REST_CLASSES, restClasses.toArray(String[]::new))
                .observeWith(QuarkusBeans.StartCheck.class);
        addBeans(components, types, AnnotationBuilder.of(Default.class).build());
        profiles.values().forEach(qualifier -> addBeans(components, types, qualifier));
    }

    private static void addBeans(SyntheticComponents components, Types types, AnnotationInfo qualifier) {
        components
                .addBean(Object.class)
                .type(XmlSerializerFactory.class)
                .qualifier(qualifier)
                .alternative(true)
                .priority(Integer.MAX_VALUE)
                .withParam(QuarkusBeans.QUALIFIER, qualifier)
                .createWith(QuarkusBeans.FactoryCreator.class);
        components
                .addBean(Object.class)
                .type(anySerializer(types))
                .qualifier(qualifier)
                .withParam(QuarkusBeans.QUALIFIER, qualifier)
                .createWith(QuarkusBeans.SerializerCreator.class);
    }

    /** {@code XmlSerializer<T>}, taken from a method because this API cannot make a type variable. */
    private static Type anySerializer(Types types) {
        return types.of(XmlSerializer.class).asClass().declaration().methods().stream()
                .filter(method -> method.name().equals("of"))
                .findFirst()
                .orElseThrow()
                .returnType();
    }

    private void addProfiles(Collection<AnnotationInfo> annotations) {
        annotations.stream()
                .filter(QuarkusBuild::isProfile)
                .forEach(annotation -> profiles.put(annotation.value().asString(), annotation));
    }

    private static boolean isProfile(AnnotationInfo annotation) {
        return annotation.name().equals(XmlProfile.class.getName());
    }

    private static boolean isConfiguration(Type type) {
        Type raw = type.isParameterizedType() ? type.asParameterizedType().genericClass() : type;
        return raw.isClass()
                && Contributions.KINDS.stream()
                        .anyMatch(kind -> kind.getName()
                                .equals(raw.asClass().declaration().name()));
    }
}

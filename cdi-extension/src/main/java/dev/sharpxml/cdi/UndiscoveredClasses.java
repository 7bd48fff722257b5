package dev.sharpxml.cdi;

import dev.sharpxml.cdi.Contributions.MixIn;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Named;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.security.ProtectionDomain;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The mix-ins and producers that a WAR or an EAR declares, and that its CDI container did not show the extension. */
final class UndiscoveredClasses {

    private final List<Class<?>> classes;

    UndiscoveredClasses(Set<Class<?>> discovered, Set<ClassLoader> loaders) {
        // A plain class path is left alone: there the program has chosen what its container holds.
        ArchiveScanner scanner = new ArchiveScanner(url -> url.contains("WEB-INF/") || url.contains(".ear"));
        loaders.forEach(scanner::scan);
        Set<ProtectionDomain> archives = new HashSet<>();
        discovered.stream()
                .filter(type -> archives.add(type.getProtectionDomain()))
                .forEach(scanner::scanArchiveOf);
        classes = scanner.found().stream()
                .filter(type -> !discovered.contains(type) && !Contributions.isLeftOut(type))
                .toList();
    }

    List<MixIn> mixIns() {
        return classes.stream().map(MixIn::declaredBy).filter(Objects::nonNull).toList();
    }

    /** Reports each producer that is ignored for want of a scope or a beans.xml. With both, that is on purpose. */
    void reportProducers(BeanManager manager, Problems problems) {
        for (Class<?> type : classes) {
            boolean scoped = Stream.of(type.getAnnotations())
                    .map(Annotation::annotationType)
                    .anyMatch(one -> one == Dependent.class || manager.isNormalScope(one) || manager.isStereotype(one));
            if (!scoped || BeansXml.of(type) == null) {
                String remedy = scoped ? "Add a beans.xml to its archive" : "Put @Dependent on the class";
                Stream.<Member[]>of(type.getDeclaredMethods(), type.getDeclaredFields())
                        .flatMap(Stream::of)
                        .filter(member -> producesConfiguration(member, manager))
                        .forEach(member -> problems.add(
                                Names.of(member),
                                "CDI does not discover " + Names.of(type) + ", so this producer would be ignored. "
                                        + remedy + ", or mark it @Vetoed if it is not meant to be used."));
            }
        }
    }

    private static boolean producesConfiguration(Member member, BeanManager manager) {
        AnnotatedElement element = (AnnotatedElement) member;
        Class<?> produced = member instanceof Method method ? method.getReturnType() : ((Field) member).getType();
        List<Annotation> qualifiers = Stream.of(element.getAnnotations())
                .filter(one ->
                        manager.isQualifier(one.annotationType()) && !(one instanceof Named || one instanceof Any))
                .toList();
        return element.isAnnotationPresent(jakarta.enterprise.inject.Produces.class)
                && Contributions.KINDS.contains(produced)
                && (qualifiers.isEmpty() || !Profile.among(qualifiers).isEmpty());
    }
}

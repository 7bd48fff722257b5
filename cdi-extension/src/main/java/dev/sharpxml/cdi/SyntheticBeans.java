package dev.sharpxml.cdi;

import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.spi.AfterBeanDiscovery;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.inject.spi.configurator.BeanConfigurator;
import jakarta.enterprise.util.TypeLiteral;
import java.lang.reflect.Type;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Adds the beans that the portable extension offers for injection. */
final class SyntheticBeans {

    private static final Pattern WAR = Pattern.compile("[^/]+[._]war(?=[/!])");

    private final AfterBeanDiscovery event;
    private final BeanManager manager;
    private final ApplicationFactories factories;
    private final String war = warOfThisCopy();

    SyntheticBeans(AfterBeanDiscovery event, BeanManager manager, ApplicationFactories factories) {
        this.event = event;
        this.manager = manager;
        this.factories = factories;
        add("ApplicationFactories", ApplicationFactories.class, Profile.UNNAMED).createWith(context -> factories);
    }

    void addSerializers(Profile profile) {
        add("XmlSerializer", anySerializer(), profile)
                .createWith(context -> factories.serializer(profile, CurrentInjectionPoint.of(manager, context)));
    }

    BeanConfigurator<Object> addFactory(Profile profile) {
        return add("XmlSerializerFactory", XmlSerializerFactory.class, profile)
                .createWith(context -> factories.factory(profile, CurrentInjectionPoint.of(manager, context)));
    }

    /** Stands in for the application's own factory, which lacks its mix-ins, or which only one WAR can see. */
    void replaceFactory(Profile profile) {
        addFactory(profile).alternative(true).priority(Integer.MAX_VALUE);
    }

    private BeanConfigurator<Object> add(String name, Type type, Profile profile) {
        return event.addBean()
                .id(name + " of " + profile + war)
                .beanClass(XmlSerializerExtension.class)
                .types(type, Object.class)
                .qualifiers(profile.qualifier(), Any.Literal.INSTANCE);
    }

    /** A bean whose type argument is a variable matches every argument, even one first named at run time. */
    private static <T> Type anySerializer() {
        return new TypeLiteral<XmlSerializer<T>>() {}.getType();
    }

    /** A bean's id must be unique in its EAR, each of whose WARs may bring a copy of the library. */
    private static String warOfThisCopy() {
        Matcher war = WAR.matcher(String.valueOf(SyntheticBeans.class.getResource("SyntheticBeans.class")));
        return war.find() ? " in " + war.group() : "";
    }
}

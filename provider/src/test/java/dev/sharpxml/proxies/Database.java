package dev.sharpxml.proxies;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.SharedCacheMode;
import jakarta.persistence.ValidationMode;
import jakarta.persistence.spi.ClassTransformer;
import jakarta.persistence.spi.PersistenceProvider;
import jakarta.persistence.spi.PersistenceUnitInfo;
import jakarta.persistence.spi.PersistenceUnitTransactionType;
import jakarta.persistence.spi.TransformerException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.Stream;

/** A persistence unit of the {@link Entities} on H2, started as a server would start it, with one car in it. */
final class Database implements AutoCloseable {

    private final EntityLoader loader = new EntityLoader();
    private final EntityManagerFactory managers;

    /** If {@code weaves}, the provider may rewrite the entities' classes. */
    Database(PersistenceProvider provider, boolean weaves) throws ReflectiveOperationException {
        Map<String, String> settings = Map.of(
                "jakarta.persistence.jdbc.url", "jdbc:h2:mem:" + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1",
                "jakarta.persistence.jdbc.driver", "org.h2.Driver",
                "jakarta.persistence.schema-generation.database.action", "create",
                "eclipselink.logging.level", "OFF",
                "eclipselink.session-name", UUID.randomUUID().toString());
        managers = provider.createContainerEntityManagerFactory(unit(weaves), settings);
        try (EntityManager manager = open()) {
            manager.getTransaction().begin();
            manager.persist(entity(Entities.Car.class).getMethod("sample").invoke(null));
            manager.getTransaction().commit();
        }
    }

    EntityManager open() {
        return managers.createEntityManager();
    }

    /** The unit's own copy of the class. */
    Class<?> entity(Class<?> type) throws ClassNotFoundException {
        return loader.loadClass(type.getName());
    }

    @Override
    public void close() {
        managers.close();
    }

    private PersistenceUnitInfo unit(boolean weaves) {
        List<String> names =
                Stream.of(Entities.class.getClasses()).map(Class::getName).toList();
        return (PersistenceUnitInfo) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {PersistenceUnitInfo.class},
                (self, method, arguments) -> switch (method.getName()) {
                    case "getPersistenceUnitName", "toString" -> "cars";
                    case "getManagedClassNames" -> names;
                    case "getJarFileUrls", "getMappingFileNames" -> List.of();
                    case "getPersistenceUnitRootUrl" ->
                        getClass().getProtectionDomain().getCodeSource().getLocation();
                    case "excludeUnlistedClasses" -> true;
                    case "getTransactionType" -> PersistenceUnitTransactionType.RESOURCE_LOCAL;
                    case "getSharedCacheMode" -> SharedCacheMode.NONE;
                    case "getValidationMode" -> ValidationMode.NONE;
                    case "getProperties" -> new Properties();
                    case "getClassLoader" -> weaves ? loader : loader.withEntitiesLoaded(names);
                    case "getNewTempClassLoader" -> new EntityLoader();
                    case "addTransformer" -> loader.transformers.add((ClassTransformer) arguments[0]);
                    default -> null;
                });
    }

    /** Defines the entities anew, through the provider's transformers. */
    private static final class EntityLoader extends ClassLoader {
        final List<ClassTransformer> transformers = new ArrayList<>();

        EntityLoader() {
            super(Database.class.getClassLoader());
        }

        EntityLoader withEntitiesLoaded(List<String> names) throws ClassNotFoundException {
            for (String name : names) {
                loadClass(name);
            }
            return this;
        }

        @Override
        protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null || !name.startsWith(Entities.class.getName())) {
                return loaded != null ? loaded : super.loadClass(name, resolve);
            }
            String path = name.replace('.', '/');
            try (InputStream file = getResourceAsStream(path + ".class")) {
                if (file == null) {
                    throw new ClassNotFoundException(name);
                }
                byte[] code = file.readAllBytes();
                for (ClassTransformer transformer : transformers) {
                    byte[] woven = transformer.transform(this, path, null, null, code);
                    code = woven != null ? woven : code;
                }
                return defineClass(name, code, 0, code.length);
            } catch (IOException | TransformerException e) {
                throw new ClassNotFoundException(name, e);
            }
        }
    }
}
